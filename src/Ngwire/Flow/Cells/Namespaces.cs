using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>
/// Each file that opens a namespace has its own <c>{}</c>, as in <c>App.Pages || (App.Pages = {})</c>, though only one of them ever
/// exists. Keeping them apart would put every file's object into every file's cells. So the first one stands for all of its place.
/// </summary>
internal static class Namespaces
{
    /// <summary>False if the literal is no such fallback.</summary>
    public static bool TryLink(ExpressionCell literal)
    {
        if (literal.Node is not ObjectExpression { Properties.Count: 0 } || PlaceFilledBy(literal.Node) is not { } place)
        {
            return false;
        }

        if (Reference.VariableOf(place) is { } variable && literal.Flow.Global.Has(variable))
        {
            literal.Add(literal.Flow.Global.Property(variable.Name).Fallback ??= literal.Created);
            return true;
        }

        if (place is not MemberExpression { StaticKey: { } key } member)
        {
            return false;
        }

        literal.Frame.At(member.Object).Demand().Each(owner => literal.Add(
            owner is ObjectValue known and not InertObject ? known.Property(key).Fallback ??= literal.Created : literal.Created));

        // Nothing may be known of the owner.
        literal.Flow.Solver.Finally(() => _ = literal.Count == 0 ? literal.Add(literal.Created) : literal);
        return true;
    }

    private static Node? PlaceFilledBy(Node literal) => literal.Parent switch
    {
        // place || {}, and place || (place = {})
        LogicalExpression { Operator: not Operator.LogicalAnd } choice when choice.Right == literal => choice.Left,
        AssignmentExpression { Parent: LogicalExpression or ConditionalExpression } assignment => assignment.Left,

        // place ||= {}, and if (!place) place = {}
        AssignmentExpression { Operator: not Operator.Assignment } assignment => assignment.Left,
        AssignmentExpression { Parent.Parent: IfStatement or BlockStatement { Body.Count: 1, Parent: IfStatement } } assignment =>
            assignment.Left,
        VariableDeclarator { Parent.Parent: IfStatement or BlockStatement { Body.Count: 1, Parent: IfStatement } } declarator =>
            declarator.Id,

        // place = typeof place === 'undefined' ? {} : place
        ConditionalExpression choice when (choice.Consequent == literal ? choice.Alternate : choice.Consequent) is var other
            && other is Identifier or MemberExpression => other,
        _ => null,
    };
}
