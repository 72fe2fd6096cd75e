namespace Ngwire.Flow;

/// <summary>
/// Something from outside the project, known only by its path from a global or a package. Files can still meet on it, as in
/// <c>shop.Cart = ...</c> when a library made <c>shop</c>.
/// </summary>
internal sealed class UnknownObject(ValueFlow flow, string root, int depth = 0) : ObjectValue(flow)
{
    private const int DepthLimit = 5;

    /// <summary>The name of the global or the package.</summary>
    public string Root { get; } = root;

    public override void Call(Invocation call)
    {
        if (call.IsNew)
        {
            call.Result.Add(new ObjectValue(Flow));
        }
    }

    public override bool LinkProperty(PropertyCell property)
    {
        if (depth < DepthLimit && property.Key is not (Keys.Element or Keys.Unknown))
        {
            property.Add(new UnknownObject(Flow, Root, depth + 1));
        }

        return false;
    }
}
