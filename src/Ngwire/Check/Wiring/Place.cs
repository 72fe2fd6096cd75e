using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>A node in its file.</summary>
internal sealed record Place(BoundFile File, Node Node) : IComparable<Place>
{
    private static readonly string[] TestEndings = [".spec", ".test", ".mock", ".mocks"];

    public int Line => File.Source.FirstLine + File.Source.Lines.PositionOf(Node.Start).Line + 1;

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

    public bool IsInTry => Ancestors.Any(node => node is TryStatement);

    public bool IsInTest => IsTest(File) || Ancestors.Any(IsTestCall);

    /// <summary>Folders do not count: the path to a whole app may lead through one that is called <c>test</c>.</summary>
    public static bool IsTest(BoundFile file) =>
        Array.Exists(TestEndings, ending => Path.GetFileNameWithoutExtension(file.Source.Path).EndsWith(ending, StringComparison.Ordinal))
        || file.Tree.Program.Body.Any(statement => statement is ExpressionStatement { Expression: var call } && IsTestCall(call));

    public int CompareTo(Place? other) =>
        string.CompareOrdinal(File.Source.Path, other!.File.Source.Path) is not 0 and var order ? order
        : File.Source.Offset + Node.Start - (other.File.Source.Offset + other.Node.Start);

    public override string ToString() => $"{File.Source.Path}:{Line}";

    private static bool IsTestCall(Node node) =>
        node is CallExpression { Callee: Identifier { Name: "describe" or "it" or "test" or "before" or "beforeEach" or "beforeAll" }, Arguments: [.., not Literal] };
}

/// <summary>The name of a service or a module, where the code spells it.</summary>
internal sealed record Mention(string Name, Place Place);
