using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Syntax;

internal enum VariableKind : byte
{
    Var,

    /// <summary>Declared by <c>let</c>, <c>const</c>, <c>class</c> or <c>catch</c>, or the inner name of an expression.</summary>
    Lexical,
    Function,
    Parameter,
    Import,

    /// <summary>Declared nowhere in its file.</summary>
    Free,
    This,
    Arguments,
}

internal sealed class Variable(string name, VariableKind kind, FunctionScope owner)
{
    private Reference? reads;
    private Reference? writes;

    public string Name { get; } = name;

    public VariableKind Kind { get; } = kind;

    public FunctionScope Owner { get; } = owner;

    /// <summary>For <c>this</c>: the function, class member or program that gives it its value.</summary>
    public Node? Home { get; init; }

    /// <summary>Whether all plain scripts of a page see it.</summary>
    public bool IsGlobal { get; set; }

    /// <summary>The offset of one of its mentions, which tells it from most other variables.</summary>
    public int Place { get; private set; }

    public bool IsRead => reads is not null;

    public bool IsWritten => writes is not null;

    /// <summary>The start of the chain, for loops that must not allocate.</summary>
    public Reference? FirstRead => reads;

    public Reference? FirstWrite => writes;

    public IEnumerable<Reference> Reads => Chain(reads);

    public IEnumerable<Reference> Writes => Chain(writes);

    public void Attach(Reference reference)
    {
        reference.Variable = this;
        Place = reference.Node.Start;
        ref var first = ref reference.IsWrite ? ref writes : ref reads;
        reference.Next = first;
        first = reference;
    }

    private static IEnumerable<Reference> Chain(Reference? first)
    {
        for (var reference = first; reference is not null; reference = reference.Next)
        {
            yield return reference;
        }
    }
}

/// <summary>One mention of a variable, of <c>this</c> or of <c>super</c>.</summary>
internal sealed class Reference(Node node, Node parent, BlockScope block, bool isWrite) : NodeInfo(parent)
{
    private static readonly string Written = new('=', 1);

    // One field serves two facts, because a file has more mentions than anything else.
    private string? use = isWrite ? Written : null;

    public Node Node { get; } = node;

    public BlockScope Block { get; } = block;

    public FunctionScope Scope => Block.Function;

    public bool IsWrite => (object?)use == Written;

    /// <summary><c>key</c>, if all that it does is read <c>name.key</c>. The flow can then pass it by without a look at the tree.</summary>
    public string? KeyRead
    {
        get => IsWrite ? null : use;
        set => use = value;
    }

    public Variable Variable { get; set; } = null!;

    /// <summary>The variable's mentions are chained, because a list for each would double the cost of binding.</summary>
    public Reference? Next { get; set; }

    public static Variable? VariableOf(Node? node) => (node?.UserData as Reference)?.Variable;
}
