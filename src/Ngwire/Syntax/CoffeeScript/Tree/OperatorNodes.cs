namespace Ngwire.CoffeeScript;

/// <summary>An assignment, or a <c>key: value</c> pair.</summary>
public sealed class AssignNode : CoffeeNode
{
    internal AssignNode(CoffeeNode variable, CoffeeNode value, string symbol, LiteralNode? operatorToken)
    {
        Variable = variable;
        Value = value;
        Operator = symbol;
        OperatorToken = operatorToken;
    }

    /// <inheritdoc/>
    public override string Type => "Assign";

    /// <summary>The target or key.</summary>
    public CoffeeNode Variable { get; }

    /// <summary>What it is given.</summary>
    public CoffeeNode Value { get; }

    /// <summary><c>=</c>, <c>:</c>, <c>+=</c> and so on. <c>or=</c> gives <c>||=</c>.</summary>
    public string Operator { get; }

    /// <summary>The <c>:</c> or <c>=</c> of an object's member.</summary>
    public LiteralNode? OperatorToken { get; }

    /// <inheritdoc/>
    public override string? NameText => Variable.ValueText;

    /// <inheritdoc/>
    public override string? ValueText => (Value as ValueNode)?.ValueText;

    /// <inheritdoc/>
    public override CoffeeNode LogicalItem => Value;

    internal override void ListChildren(ChildList children) =>
        children.Add("variable", Variable).Add("value", Value).Add("operatorToken", OperatorToken);
}

/// <summary>A unary or binary operation, including <c>yield</c>, <c>await</c>, and <c>new</c> without arguments.</summary>
public sealed class OpNode : CoffeeNode
{
    internal OpNode(string symbol, CoffeeNode? first, CoffeeNode? second)
    {
        Operator = symbol;
        First = first;
        Second = second;
    }

    /// <inheritdoc/>
    public override string Type => "Op";

    /// <summary>As JavaScript spells it: <c>is</c> gives <c>===</c>, and <c>of</c> gives <c>in</c>.</summary>
    public string Operator { get; }

    /// <summary>The first operand. Only a bare <c>yield</c> has none.</summary>
    public CoffeeNode? First { get; }

    /// <summary>The second operand.</summary>
    public CoffeeNode? Second { get; }

    /// <summary>Whether the operator follows its operand, as in <c>a++</c>.</summary>
    public bool IsPostfix { get; internal init; }

    /// <summary>Whether it is <c>not of</c> or <c>not instanceof</c>.</summary>
    public bool IsNegated { get; internal init; }

    internal override void ListChildren(ChildList children) => children.Add("first", First).Add("second", Second);
}

/// <summary><c>item in list</c></summary>
public sealed class InNode : CoffeeNode
{
    internal InNode(CoffeeNode item, CoffeeNode array, bool isNegated)
    {
        Item = item;
        Array = array;
        IsNegated = isNegated;
    }

    /// <inheritdoc/>
    public override string Type => "In";

    /// <summary>What is looked for.</summary>
    public CoffeeNode Item { get; }

    /// <summary>Where it is looked for.</summary>
    public CoffeeNode Array { get; }

    /// <summary>Whether it is <c>not in</c>.</summary>
    public bool IsNegated { get; }

    internal override void ListChildren(ChildList children) => children.Add("object", Item).Add("array", Array);
}

/// <summary><c>value?</c></summary>
public sealed class ExistenceNode : CoffeeNode
{
    internal ExistenceNode(CoffeeNode expression) => Expression = expression;

    /// <inheritdoc/>
    public override string Type => "Existence";

    /// <summary>What is tested.</summary>
    public CoffeeNode Expression { get; }

    internal override void ListChildren(ChildList children) => children.Add("expression", Expression);
}

/// <summary><c>Derived extends Base</c>, outside a class.</summary>
public sealed class ExtendsNode : CoffeeNode
{
    internal ExtendsNode(CoffeeNode derived, CoffeeNode baseValue)
    {
        Derived = derived;
        Base = baseValue;
    }

    /// <inheritdoc/>
    public override string Type => "Extends";

    /// <summary>The left side.</summary>
    public CoffeeNode Derived { get; }

    /// <summary>The right side.</summary>
    public CoffeeNode Base { get; }

    internal override void ListChildren(ChildList children) => children.Add("child", Derived).Add("parent", Base);
}
