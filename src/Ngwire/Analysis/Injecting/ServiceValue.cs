using Ngwire.Flow;

namespace Ngwire.Analysis;

/// <summary>An injected service that has no sites. What matters is that neither it nor anything from it is a module.</summary>
internal sealed class ServiceValue(InertObject part) : ObjectValue(part.Flow)
{
    public override void Call(Invocation call) => call.Result.Add(part);

    public override bool LinkProperty(PropertyCell property)
    {
        property.Add(part);
        return false;
    }
}
