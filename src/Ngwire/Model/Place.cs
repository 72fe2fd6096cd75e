using System.Runtime.CompilerServices;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Model;

/// <summary>A node in its file.</summary>
internal sealed record Place(BoundFile File, Node Node) : IComparable<Place>
{
    private static readonly string[] TestEndings = [".spec", ".test", ".mock", ".mocks"];

    // The answer takes a pass over the file's statements, and each of its places may ask.
    private static readonly ConditionalWeakTable<BoundFile, StrongBox<bool>> TestFiles = [];

    public int Line => LineAt(Node.Start);

    public int LastLine => LineAt(Node.End);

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
    public static bool IsTest(BoundFile file) => TestFiles.GetValue(file, static file => new(LooksLikeTest(file))).Value;

    /// <summary>Whether the other place lies inside this one.</summary>
    public bool Holds(Place other) => File == other.File && Node.Start <= other.Node.Start && other.Node.End <= Node.End;

    public int CompareTo(Place? other) =>
        string.CompareOrdinal(File.Source.Path, other!.File.Source.Path) is not 0 and var order ? order
        : File.Source.Offset + Node.Start - (other.File.Source.Offset + other.Node.Start);

    public override string ToString() => $"{File.Source.Path}:{Line}";

    private int LineAt(int offset) => File.Source.FirstLine + File.Source.Lines.PositionOf(offset).Line + 1;

    private static bool LooksLikeTest(BoundFile file) =>
        TestEndings.Contains(Path.GetExtension(Path.GetFileNameWithoutExtension(file.Source.Path)))
        || file.Tree.Program.Body.Any(statement => statement is ExpressionStatement { Expression: var call } && IsTestCall(call));

    private static bool IsTestCall(Node node) =>
        node is CallExpression { Callee: Identifier callee, Arguments: [.., not Literal] }
        && callee.Name is "describe" or "it" or "test" or "before" or "beforeEach" or "beforeAll";
}

/// <summary>The name of a service or a module, where the code spells it.</summary>
internal sealed record Mention(string Name, Place Place);
