using Ngwire.Flow;

namespace Ngwire.Angular;

/// <summary>An injected service that has no sites. What matters is that neither it nor anything from it is a module.</summary>
internal sealed class ServiceValue(ServicePart part) : ObjectValue(part.Flow)
{
    public override void Call(Invocation call) => call.Result.Add(part);

    public override bool LinkProperty(PropertyCell property)
    {
        property.Add(part);
        return false;
    }
}

/// <summary>Stands for all unknown members and results of all services, so it keeps no properties.</summary>
internal sealed class ServicePart(ValueFlow flow) : ObjectValue(flow)
{
    public override void ArriveAt(Cell cell)
    {
    }

    public override void Call(Invocation call) => call.Result.Add(this);

    public override bool AcceptsWrites(string key) => false;

    public override void FindWriters(string key)
    {
    }

    public override bool LinkProperty(PropertyCell property)
    {
        property.Add(this);
        return true;
    }
}
