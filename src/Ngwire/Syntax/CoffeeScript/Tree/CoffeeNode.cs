using System.Globalization;
using System.Runtime.InteropServices;

namespace Ngwire.CoffeeScript;

/// <summary>A node of a <see cref="CoffeeTree"/>. No walk recurses, so a tree of any depth is safe.</summary>
public abstract class CoffeeNode
{
    private protected CoffeeNode()
    {
    }

    /// <summary>The name of its kind, as in CoffeeScript 1.10: <c>Class</c>, <c>Assign</c>, <c>Code</c>.</summary>
    public abstract string Type { get; }

    /// <summary>Its number in the walk of the whole tree, from 0.</summary>
    public int Id { get; internal set; }

    /// <summary>The UTF-16 offset of its first character.</summary>
    public int Start { get; internal set; }

    /// <summary>The UTF-16 offset after its last character.</summary>
    public int End { get; internal set; }

    /// <summary>The line of its start, counted from 1.</summary>
    public int Line => Tree.Source.Lines.PositionOf(Start).Line + 1;

    /// <summary>The column of its start in UTF-16 units, counted from 1.</summary>
    public int Column => Tree.Source.Lines.PositionOf(Start).Column + 1;

    /// <summary>Its source text.</summary>
    public string Text => Tree.Source.Text[Start..End];

    /// <summary>The node that holds it; null for the root.</summary>
    public CoffeeNode? Parent { get; internal set; }

    /// <summary>The key under which its parent holds it, such as <c>body</c>; null for the root.</summary>
    public string? Key { get; internal set; }

    /// <summary>Its place under that key, if the key holds a list.</summary>
    public int? Position { get; internal set; }

    /// <summary>How many nodes lie above it.</summary>
    public int Depth { get; internal set; }

    /// <summary>Whether it is the file's own block.</summary>
    public bool IsRoot => Parent is null;

    /// <summary>Whether it has no children.</summary>
    public bool IsLeaf => DescendantCount == 0;

    /// <summary>The keys and positions that lead from the root to it: <c>expressions</c>, <c>0</c>, <c>body</c>.</summary>
    public IReadOnlyList<string> Path =>
    [
        .. Ancestors().Prepend(this).Reverse()
            .SelectMany(node => new[] { node.Key, node.Position?.ToString(CultureInfo.InvariantCulture) }).OfType<string>(),
    ];

    /// <summary>The name of a class or parameter, or the target of an assignment, if it is a plain path.</summary>
    public virtual string? NameText => null;

    /// <summary>The text of a literal, comment, property access or plain path such as <c>this.name</c>, also one that is assigned.</summary>
    public virtual string? ValueText => null;

    /// <summary>What the node is about: the right side of an assignment, and otherwise the node itself.</summary>
    public virtual CoffeeNode LogicalItem => this;

    /// <summary>The parameters of a function, or of the function that an assignment holds; otherwise none.</summary>
    public IReadOnlyList<ParamNode> MethodParams => LogicalItem is CodeNode code ? [.. code.Params.OfType<ParamNode>()] : [];

    /// <summary>The nodes directly below it.</summary>
    public IEnumerable<CoffeeNode> Children => Descendants(1);

    internal CoffeeTree Tree { get; set; } = null!;

    /// <summary>The nearest function or class above it, or else the root: the owner of the variables that it uses.</summary>
    internal CoffeeNode Scope { get; set; } = null!;

    internal int DescendantCount { get; set; }

    /// <summary>The nodes below it, each before its own children. Stop enumerating to end the walk.</summary>
    /// <param name="maxDepth">How many levels to go down: 1 gives the children.</param>
    public IEnumerable<CoffeeNode> Descendants(int maxDepth = int.MaxValue)
    {
        for (var id = Id + 1; maxDepth > 0 && id <= Id + DescendantCount; id++)
        {
            var node = Tree.Nodes[id];
            yield return node;
            id += node.Depth - Depth == maxDepth ? node.DescendantCount : 0;
        }
    }

    /// <summary>The node itself, and then its <see cref="Descendants"/>.</summary>
    public IEnumerable<CoffeeNode> DescendantsAndSelf(int maxDepth = int.MaxValue) => Descendants(maxDepth).Prepend(this);

    /// <summary>The nodes above it, the nearest first.</summary>
    public IEnumerable<CoffeeNode> Ancestors()
    {
        for (var node = Parent; node is not null; node = node.Parent)
        {
            yield return node;
        }
    }

    /// <summary>Builds a tree of another shape from the leaves up.</summary>
    /// <param name="map">Gets each node, with what its <see cref="Children"/> were mapped to.</param>
    public T Map<T>(Func<CoffeeNode, IReadOnlyList<T>, T> map)
    {
        ArgumentNullException.ThrowIfNull(map);
        var mapped = new T[DescendantCount + 1];
        for (var i = DescendantCount; i >= 0; i--)
        {
            var node = Tree.Nodes[Id + i];
            mapped[i] = map(node, [.. node.Children.Select(child => mapped[child.Id - Id])]);
        }

        return mapped[0];
    }

    /// <summary>Its type, and its name or value if it has one.</summary>
    public override string ToString() => (NameText ?? ValueText) is { } label ? $"{Type} {label}" : Type;

    /// <summary>The <see cref="Descendants"/> of one sealed type, without a call for each node.</summary>
    internal List<T> FindAll<T>()
        where T : CoffeeNode
    {
        List<T> found = [];
        foreach (var node in CollectionsMarshal.AsSpan(Tree.Nodes).Slice(Id + 1, DescendantCount))
        {
            if (node.GetType() == typeof(T))
            {
                found.Add((T)node);
            }
        }

        return found;
    }

    internal virtual void ListChildren(ChildList children)
    {
    }
}
