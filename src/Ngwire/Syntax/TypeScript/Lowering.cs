using Acornima;
using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

/// <summary>Makes the nodes that a compiler would add. They have no text, so each gets an empty range at the offset.</summary>
internal readonly struct Lowering(int offset)
{
    private readonly Range range = Range.From(offset, offset);

    public Identifier Name(string name) => new(name) { Range = range };

    public ThisExpression This() => new() { Range = range };

    public ObjectExpression EmptyObject() => new(default) { Range = range };

    public NumericLiteral Number() => new(0, "0") { Range = range };

    public MemberExpression Member(Expression owner, string key) => new(owner, Name(key), computed: false, optional: false) { Range = range };

    public MemberExpression Member(string owner, string key) => Member(Name(owner), key);

    public AssignmentExpression Assign(Expression target, Expression value) => new(Operator.Assignment, target, value) { Range = range };

    public LogicalExpression Or(Expression left, Expression right) => new(Operator.LogicalOr, left, right) { Range = range };

    public NonSpecialExpressionStatement Statement(Expression expression) => new(expression) { Range = range };
}
