namespace Ngwire.CoffeeScript;

/// <summary>Gathers a node's children, and tells each its key.</summary>
internal sealed class ChildList
{
    public List<CoffeeNode> Nodes { get; } = [];

    public ChildList Add(string key, CoffeeNode? child)
    {
        if (child is not null)
        {
            child.Key = key;
            Nodes.Add(child);
        }

        return this;
    }

    public ChildList Add(string key, IReadOnlyList<CoffeeNode> children)
    {
        for (var i = 0; i < children.Count; i++)
        {
            children[i].Position = i;
            Add(key, children[i]);
        }

        return this;
    }
}
