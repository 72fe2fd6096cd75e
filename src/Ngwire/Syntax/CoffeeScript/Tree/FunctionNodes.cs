namespace Ngwire.CoffeeScript;

/// <summary>A function.</summary>
public sealed class CodeNode : CoffeeNode
{
    internal CodeNode(IReadOnlyList<CoffeeNode> parameters, BlockNode body, bool isBound)
    {
        Params = parameters;
        Body = body;
        IsBound = isBound;
    }

    /// <inheritdoc/>
    public override string Type => "Code";

    /// <summary><see cref="ParamNode"/> items, and at most one <see cref="ExpansionNode"/>.</summary>
    public IReadOnlyList<CoffeeNode> Params { get; }

    /// <summary>Its statements.</summary>
    public BlockNode Body { get; }

    /// <summary>Whether its arrow is <c>=&gt;</c>.</summary>
    public bool IsBound { get; }

    internal override void ListChildren(ChildList children) => children.Add("params", Params).Add("body", Body);
}

/// <summary>A parameter.</summary>
public sealed class ParamNode : CoffeeNode
{
    internal ParamNode(CoffeeNode name, CoffeeNode? value, bool isSplat)
    {
        Name = name;
        Value = value;
        IsSplat = isSplat;
    }

    /// <inheritdoc/>
    public override string Type => "Param";

    /// <summary>A literal, a value such as <c>@name</c>, or an object or array pattern.</summary>
    public CoffeeNode Name { get; }

    /// <summary>Its default.</summary>
    public CoffeeNode? Value { get; }

    /// <summary>Whether it gathers the remaining arguments.</summary>
    public bool IsSplat { get; }

    /// <inheritdoc/>
    public override string? NameText => Name.ValueText;

    /// <inheritdoc/>
    public override string? ValueText => (Value as ValueNode)?.ValueText;

    internal override void ListChildren(ChildList children) => children.Add("name", Name).Add("value", Value);
}

/// <summary>A call: plain, implicit, or through <c>new</c>, <c>do</c>, <c>super</c> or a tagged string.</summary>
public sealed class CallNode : CoffeeNode
{
    internal CallNode(CoffeeNode? variable, IReadOnlyList<CoffeeNode> args)
    {
        Variable = variable;
        Args = args;
    }

    /// <inheritdoc/>
    public override string Type => "Call";

    /// <summary>What is called; null for <c>super</c>.</summary>
    public CoffeeNode? Variable { get; }

    /// <summary>The arguments. A bare <c>super</c> has <c>arguments...</c>.</summary>
    public IReadOnlyList<CoffeeNode> Args { get; }

    /// <summary>Whether it is written <c>f?()</c>.</summary>
    public bool IsSoaked { get; internal init; }

    /// <summary>Whether <c>new</c> applies to it.</summary>
    public bool IsNew { get; internal set; }

    /// <summary>Whether it is written with <c>do</c>.</summary>
    public bool IsDo { get; internal init; }

    internal override void ListChildren(ChildList children) => children.Add("variable", Variable).Add("args", Args);
}

/// <summary><c>items...</c> or <c>...items</c></summary>
public sealed class SplatNode : CoffeeNode
{
    internal SplatNode(CoffeeNode name) => Name = name;

    /// <inheritdoc/>
    public override string Type => "Splat";

    /// <summary>What is spread or gathered.</summary>
    public CoffeeNode Name { get; }

    internal override void ListChildren(ChildList children) => children.Add("name", Name);
}

/// <summary>A lone <c>...</c> among parameters or in an array pattern.</summary>
public sealed class ExpansionNode : CoffeeNode
{
    internal ExpansionNode()
    {
    }

    /// <inheritdoc/>
    public override string Type => "Expansion";
}

/// <summary><c>return</c></summary>
public sealed class ReturnNode : CoffeeNode
{
    internal ReturnNode(CoffeeNode? expression) => Expression = expression;

    /// <inheritdoc/>
    public override string Type => "Return";

    /// <summary>The result.</summary>
    public CoffeeNode? Expression { get; }

    internal override void ListChildren(ChildList children) => children.Add("expression", Expression);
}
