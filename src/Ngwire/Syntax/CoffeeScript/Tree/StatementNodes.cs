namespace Ngwire.CoffeeScript;

/// <summary>A sequence of statements: a file or a body.</summary>
public sealed class BlockNode : CoffeeNode
{
    internal BlockNode(IReadOnlyList<CoffeeNode> expressions) => Expressions = expressions;

    /// <inheritdoc/>
    public override string Type => "Block";

    /// <summary>The statements and block comments.</summary>
    public IReadOnlyList<CoffeeNode> Expressions { get; }

    internal override void ListChildren(ChildList children) => children.Add("expressions", Expressions);
}

/// <summary>A <c>###</c> comment between statements or between the members of an object.</summary>
public sealed class CommentNode : CoffeeNode
{
    internal CommentNode(string comment) => Comment = comment;

    /// <inheritdoc/>
    public override string Type => "Comment";

    /// <summary>The text between the marks, without the comment's own indentation.</summary>
    public string Comment { get; }

    /// <inheritdoc/>
    public override string ValueText => Comment;
}

/// <summary><c>if</c> or <c>unless</c>, before or after its body.</summary>
public sealed class IfNode : CoffeeNode
{
    internal IfNode(CoffeeNode condition, BlockNode body, BlockNode? elseBody, bool isNegated)
    {
        Condition = condition;
        Body = body;
        ElseBody = elseBody;
        IsNegated = isNegated;
    }

    /// <inheritdoc/>
    public override string Type => "If";

    /// <summary>The condition as written.</summary>
    public CoffeeNode Condition { get; }

    /// <summary>The first branch.</summary>
    public BlockNode Body { get; }

    /// <summary>The other branch. After <c>else if</c> it holds one <see cref="IfNode"/>.</summary>
    public BlockNode? ElseBody { get; }

    /// <summary>Whether it is <c>unless</c>.</summary>
    public bool IsNegated { get; }

    internal override void ListChildren(ChildList children) =>
        children.Add("condition", Condition).Add("body", Body).Add("elseBody", ElseBody);
}

/// <summary><c>while</c>, <c>until</c> or <c>loop</c>.</summary>
public sealed class WhileNode : CoffeeNode
{
    internal WhileNode(CoffeeNode condition, CoffeeNode? guard, BlockNode body, bool isNegated)
    {
        Condition = condition;
        Guard = guard;
        Body = body;
        IsNegated = isNegated;
    }

    /// <inheritdoc/>
    public override string Type => "While";

    /// <summary>The condition as written; for <c>loop</c>, a literal <c>true</c>.</summary>
    public CoffeeNode Condition { get; }

    /// <summary>What follows <c>when</c>.</summary>
    public CoffeeNode? Guard { get; }

    /// <summary>What is repeated.</summary>
    public BlockNode Body { get; }

    /// <summary>Whether it is <c>until</c>.</summary>
    public bool IsNegated { get; }

    internal override void ListChildren(ChildList children) => children.Add("condition", Condition).Add("guard", Guard).Add("body", Body);
}

/// <summary>A <c>for</c> loop or comprehension.</summary>
public sealed class ForNode : CoffeeNode
{
    internal ForNode(
        CoffeeNode? name, CoffeeNode? index, CoffeeNode source, CoffeeNode? guard, CoffeeNode? step, BlockNode body, string keywords)
    {
        Name = name;
        Index = index;
        Source = source;
        Guard = guard;
        Step = step;
        Body = body;
        Keywords = keywords;
    }

    /// <inheritdoc/>
    public override string Type => "For";

    /// <summary>The variable or pattern for each value.</summary>
    public CoffeeNode? Name { get; }

    /// <summary>The variable for each index or key.</summary>
    public CoffeeNode? Index { get; }

    /// <summary>What it runs through.</summary>
    public CoffeeNode Source { get; }

    /// <summary>What follows <c>when</c>.</summary>
    public CoffeeNode? Guard { get; }

    /// <summary>What follows <c>by</c>.</summary>
    public CoffeeNode? Step { get; }

    /// <summary>What is repeated.</summary>
    public BlockNode Body { get; }

    /// <summary>Its form: <c>in</c>, <c>of</c>, <c>own of</c>, <c>from</c> or <c>await from</c>.</summary>
    public string Keywords { get; }

    internal override void ListChildren(ChildList children) =>
        children.Add("name", Name).Add("index", Index).Add("source", Source).Add("guard", Guard).Add("step", Step).Add("body", Body);
}

/// <summary><c>switch</c></summary>
public sealed class SwitchNode : CoffeeNode
{
    internal SwitchNode(CoffeeNode? subject, IReadOnlyList<SwitchWhenNode> cases, BlockNode? otherwise)
    {
        Subject = subject;
        Cases = cases;
        Otherwise = otherwise;
    }

    /// <inheritdoc/>
    public override string Type => "Switch";

    /// <summary>What is compared.</summary>
    public CoffeeNode? Subject { get; }

    /// <summary>The <c>when</c> clauses.</summary>
    public IReadOnlyList<SwitchWhenNode> Cases { get; }

    /// <summary>The <c>else</c> clause.</summary>
    public BlockNode? Otherwise { get; }

    internal override void ListChildren(ChildList children) =>
        children.Add("subject", Subject).Add("cases", Cases).Add("otherwise", Otherwise);
}

/// <summary>One <c>when</c> of a <c>switch</c>.</summary>
public sealed class SwitchWhenNode : CoffeeNode
{
    internal SwitchWhenNode(IReadOnlyList<CoffeeNode> conditions, BlockNode block)
    {
        Conditions = conditions;
        Block = block;
    }

    /// <inheritdoc/>
    public override string Type => "SwitchWhen";

    /// <summary>The values that choose it.</summary>
    public IReadOnlyList<CoffeeNode> Conditions { get; }

    /// <summary>Its statements.</summary>
    public BlockNode Block { get; }

    internal override void ListChildren(ChildList children) => children.Add("conditions", Conditions).Add("block", Block);
}

/// <summary><c>try</c></summary>
public sealed class TryNode : CoffeeNode
{
    internal TryNode(BlockNode attempt, CoffeeNode? errorVariable, BlockNode? recovery, BlockNode? ensure)
    {
        Attempt = attempt;
        ErrorVariable = errorVariable;
        Recovery = recovery;
        Ensure = ensure;
    }

    /// <inheritdoc/>
    public override string Type => "Try";

    /// <summary>What is tried.</summary>
    public BlockNode Attempt { get; }

    /// <summary>The name or pattern after <c>catch</c>.</summary>
    public CoffeeNode? ErrorVariable { get; }

    /// <summary>The body of <c>catch</c>.</summary>
    public BlockNode? Recovery { get; }

    /// <summary>The body of <c>finally</c>.</summary>
    public BlockNode? Ensure { get; }

    internal override void ListChildren(ChildList children) =>
        children.Add("attempt", Attempt).Add("errorVariable", ErrorVariable).Add("recovery", Recovery).Add("ensure", Ensure);
}

/// <summary><c>throw</c></summary>
public sealed class ThrowNode : CoffeeNode
{
    internal ThrowNode(CoffeeNode expression) => Expression = expression;

    /// <inheritdoc/>
    public override string Type => "Throw";

    /// <summary>What is thrown.</summary>
    public CoffeeNode Expression { get; }

    internal override void ListChildren(ChildList children) => children.Add("expression", Expression);
}
