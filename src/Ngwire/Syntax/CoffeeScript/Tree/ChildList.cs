using System.Runtime.InteropServices;

namespace Ngwire.CoffeeScript;

/// <summary>The nodes that a walk has yet to visit. Each is told its place in the tree as it joins.</summary>
internal sealed class ChildList
{
    private readonly List<Slot> waiting = new(32);

    /// <summary>The first child comes out first.</summary>
    public void PushChildrenOf(CoffeeNode parent)
    {
        var below = waiting.Count;
        parent.ListChildren(this);
        var children = CollectionsMarshal.AsSpan(waiting)[below..];
        children.Reverse();
        var scope = parent is CodeNode or ClassNode ? parent : parent.Scope;
        foreach (var child in children)
        {
            (child.Node.Parent, child.Node.Depth, child.Node.Scope) = (parent, parent.Depth + 1, scope);
        }
    }

    public CoffeeNode? Pop()
    {
        if (waiting is not [.., var last])
        {
            return null;
        }

        waiting.RemoveAt(waiting.Count - 1);
        return last.Node;
    }

    public ChildList Add(string key, CoffeeNode? child)
    {
        if (child is not null)
        {
            child.Key = key;
            waiting.Add(new Slot(child));
        }

        return this;
    }

    public ChildList Add(string key, IReadOnlyList<CoffeeNode> children)
    {
        for (int i = 0, count = children.Count; i < count; i++)
        {
            var child = children[i];
            child.Position = i;
            Add(key, child);
        }

        return this;
    }

    // A struct spares the type check of each store.
    private readonly record struct Slot(CoffeeNode Node);
}
