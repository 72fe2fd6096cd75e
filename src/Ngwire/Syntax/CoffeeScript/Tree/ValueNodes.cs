namespace Ngwire.CoffeeScript;

/// <summary>A name, number, string, regular expression or piece of embedded JavaScript; also <c>this</c>, <c>break</c> and their kin.</summary>
public sealed class LiteralNode : CoffeeNode
{
    internal LiteralNode(LiteralKind kind, string value)
    {
        Kind = kind;
        Value = value;
    }

    /// <inheritdoc/>
    public override string Type => "Literal";

    /// <summary>What sort of literal it is.</summary>
    public LiteralKind Kind { get; }

    /// <summary>The text as written, with its quotes. <c>@</c> gives <c>this</c>, and <c>::</c> gives <c>prototype</c>.</summary>
    public string Value { get; }

    /// <inheritdoc/>
    public override string ValueText => Value;
}

/// <summary><c>undefined</c></summary>
public sealed class UndefinedNode : CoffeeNode
{
    internal UndefinedNode()
    {
    }

    /// <inheritdoc/>
    public override string Type => "Undefined";
}

/// <summary><c>null</c></summary>
public sealed class NullNode : CoffeeNode
{
    internal NullNode()
    {
    }

    /// <inheritdoc/>
    public override string Type => "Null";
}

/// <summary><c>true</c>, <c>yes</c>, <c>on</c> and their opposites.</summary>
public sealed class BoolNode : CoffeeNode
{
    internal BoolNode(bool value) => Value = value;

    /// <inheritdoc/>
    public override string Type => "Bool";

    /// <summary>What the word stands for.</summary>
    public bool Value { get; }

    /// <inheritdoc/>
    public override string ValueText => Value ? "true" : "false";
}

/// <summary>A literal or bracketed expression, and the chain of properties after it: <c>a.b[c]</c>.</summary>
public sealed class ValueNode : CoffeeNode
{
    internal ValueNode(CoffeeNode start, IReadOnlyList<CoffeeNode> properties)
    {
        Base = start;
        Properties = properties;
    }

    /// <inheritdoc/>
    public override string Type => "Value";

    /// <summary>What the chain starts from.</summary>
    public CoffeeNode Base { get; }

    /// <summary>The <see cref="AccessNode"/>, <see cref="IndexNode"/> and <see cref="SliceNode"/> steps.</summary>
    public IReadOnlyList<CoffeeNode> Properties { get; }

    /// <inheritdoc/>
    public override string? ValueText =>
        Base is not (LiteralNode or BoolNode) ? null
        : Properties.Count == 0 ? Base.ValueText
        : Properties.All(step => step is AccessNode) ? Base.ValueText + string.Concat(Properties.Select(step => step.ValueText))
        : null;

    internal override void ListChildren(ChildList children) => children.Add("base", Base).Add("properties", Properties);
}

/// <summary><c>.name</c></summary>
public sealed class AccessNode : CoffeeNode
{
    internal AccessNode(LiteralNode name, bool isSoaked)
    {
        Name = name;
        IsSoaked = isSoaked;
    }

    /// <inheritdoc/>
    public override string Type => "Access";

    /// <summary>The property.</summary>
    public LiteralNode Name { get; }

    /// <summary>Whether it is written <c>?.name</c>.</summary>
    public bool IsSoaked { get; }

    /// <inheritdoc/>
    public override string ValueText => "." + Name.Value;

    internal override void ListChildren(ChildList children) => children.Add("name", Name);
}

/// <summary><c>[index]</c></summary>
public sealed class IndexNode : CoffeeNode
{
    internal IndexNode(CoffeeNode index, bool isSoaked)
    {
        Index = index;
        IsSoaked = isSoaked;
    }

    /// <inheritdoc/>
    public override string Type => "Index";

    /// <summary>What stands in the brackets.</summary>
    public CoffeeNode Index { get; }

    /// <summary>Whether it is written <c>?[index]</c>.</summary>
    public bool IsSoaked { get; }

    internal override void ListChildren(ChildList children) => children.Add("index", Index);
}

/// <summary><c>list[from..to]</c></summary>
public sealed class SliceNode : CoffeeNode
{
    internal SliceNode(RangeNode range, bool isSoaked)
    {
        Range = range;
        IsSoaked = isSoaked;
    }

    /// <inheritdoc/>
    public override string Type => "Slice";

    /// <summary>The bounds.</summary>
    public RangeNode Range { get; }

    /// <summary>Whether it is written <c>?[from..to]</c>.</summary>
    public bool IsSoaked { get; }

    internal override void ListChildren(ChildList children) => children.Add("range", Range);
}

/// <summary><c>[from..to]</c></summary>
public sealed class RangeNode : CoffeeNode
{
    internal RangeNode(CoffeeNode? from, CoffeeNode? to, bool isExclusive)
    {
        From = from;
        To = to;
        IsExclusive = isExclusive;
    }

    /// <inheritdoc/>
    public override string Type => "Range";

    /// <summary>The first bound, which a slice may omit.</summary>
    public CoffeeNode? From { get; }

    /// <summary>The last bound, which a slice may omit.</summary>
    public CoffeeNode? To { get; }

    /// <summary>Whether it has three dots.</summary>
    public bool IsExclusive { get; }

    internal override void ListChildren(ChildList children) => children.Add("from", From).Add("to", To);
}

/// <summary>An object, with or without braces.</summary>
public sealed class ObjNode : CoffeeNode
{
    internal ObjNode(IReadOnlyList<CoffeeNode> properties, bool isImplicit)
    {
        Properties = properties;
        IsImplicit = isImplicit;
    }

    /// <inheritdoc/>
    public override string Type => "Obj";

    /// <summary>Assignments, shorthand values, splats and block comments.</summary>
    public IReadOnlyList<CoffeeNode> Properties { get; }

    /// <summary>Whether it has no braces.</summary>
    public bool IsImplicit { get; }

    internal override void ListChildren(ChildList children) => children.Add("properties", Properties);
}

/// <summary>An array.</summary>
public sealed class ArrNode : CoffeeNode
{
    internal ArrNode(IReadOnlyList<CoffeeNode> objects) => Objects = objects;

    /// <inheritdoc/>
    public override string Type => "Arr";

    /// <summary>The elements.</summary>
    public IReadOnlyList<CoffeeNode> Objects { get; }

    internal override void ListChildren(ChildList children) => children.Add("objects", Objects);
}

/// <summary>A hole in an array: <c>[, b]</c>.</summary>
public sealed class ElisionNode : CoffeeNode
{
    internal ElisionNode()
    {
    }

    /// <inheritdoc/>
    public override string Type => "Elision";
}

/// <summary>Parentheses; also a string with interpolations, whose body is then the sum of its pieces.</summary>
public sealed class ParensNode : CoffeeNode
{
    internal ParensNode(BlockNode body, bool isString)
    {
        Body = body;
        IsString = isString;
    }

    /// <inheritdoc/>
    public override string Type => "Parens";

    /// <summary>What stands inside.</summary>
    public BlockNode Body { get; }

    /// <summary>Whether it is a string with interpolations.</summary>
    public bool IsString { get; }

    internal override void ListChildren(ChildList children) => children.Add("body", Body);
}
