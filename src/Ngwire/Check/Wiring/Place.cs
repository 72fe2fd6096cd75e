using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>A node in its file.</summary>
internal sealed record Place(BoundFile File, Node Node) : IComparable<Place>
{
    public int Line => File.Source.Lines.PositionOf(Node.Start).Line + 1;

    /// <summary>The nodes around it, from the inside out.</summary>
    public IEnumerable<Node> Ancestors
    {
        get
        {
            for (var node = Node.Parent; node is not null; node = node.Parent)
            {
                yield return node;
            }
        }
    }

    /// <summary>Whether a branch or a <c>try</c> stands around it, so that it may not run, or may fail on purpose.</summary>
    public bool IsGuarded =>
        Ancestors.Any(node => node is IfStatement or ConditionalExpression or LogicalExpression or SwitchCase or TryStatement);

    public bool IsInTest => Ancestors.Any(node =>
        node is CallExpression { Callee: Identifier { Name: "describe" or "it" or "test" or "before" or "beforeEach" or "beforeAll" } });

    public int CompareTo(Place? other) =>
        string.CompareOrdinal(File.Source.Path, other!.File.Source.Path) is not 0 and var order ? order : Node.Start - other.Node.Start;

    public override string ToString() => $"{File.Source.Path}:{Line}";
}

/// <summary>The name of a service or a module, where the code spells it.</summary>
internal sealed record Mention(string Name, Place Place);
