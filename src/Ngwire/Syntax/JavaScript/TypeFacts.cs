using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.JavaScript;

/// <summary>What a TypeScript file says beyond its tree, as far as an edit must know it to satisfy the type checker.</summary>
internal sealed class TypeFacts
{
    /// <summary>Where each type stands in the text.</summary>
    public Dictionary<(Node Node, TypeRole Role), Range> Written { get; } = [];

    /// <summary>The first parameters of functions that declare the type of <c>this</c>.</summary>
    public HashSet<Node> AfterThisParameter { get; } = [];

    /// <summary>Class members that are <c>private</c> or <c>protected</c>.</summary>
    public HashSet<Node> Hidden { get; } = [];

    public bool UsesOverride { get; set; }

    public Range? Of(Node node, TypeRole role) => Written.TryGetValue((node, role), out var type) ? type : null;
}

internal enum TypeRole
{
    /// <summary>Of a parameter, or of the variable or field that the node initializes.</summary>
    Declared,

    /// <summary>By the innermost <c>as</c>, <c>satisfies</c> or <c>&lt;T&gt;</c>.</summary>
    Asserted,
    Returned,
}
