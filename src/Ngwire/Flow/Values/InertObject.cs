namespace Ngwire.Flow;

/// <summary>
/// Stands for any number of objects that are not worth following, and for all their members and results. It stores nothing.
/// </summary>
internal sealed class InertObject(ValueFlow flow) : ObjectValue(flow)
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
