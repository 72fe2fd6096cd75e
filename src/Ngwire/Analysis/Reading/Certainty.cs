using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Analysis;

/// <summary>Flow tells what <em>may</em> reach a site. That is enough to annotate a function, but not always to blame it.</summary>
internal static class Certainty
{
    public static bool IsDoubtful(SiteMatch match, FunctionValue function) =>
        IsUnderComputedKey(function.Node) || (!match.Place.Holds(function.Place) && IsSortedByBranch(match));

    /// <summary><c>methods[name] = function () {}</c> stands for one function under many names.</summary>
    private static bool IsUnderComputedKey(Node function) =>
        function.Parent is AssignmentExpression { Left: MemberExpression { StaticKey: null } };

    /// <summary>A helper that gets many things, and gives only some of them to this site.</summary>
    private static bool IsSortedByBranch(SiteMatch match) => match.Place.IsGuarded
        && (HasSeveralCallers(match.Call.Frame.Owner) || match.Call.Arguments.Any(HoldsSeveralLiterals));

    private static bool HasSeveralCallers(FunctionValue? helper) =>
        helper is not null && Enumerable.Range(0, helper.Calls.Count).Any(i => helper.Calls[i].Site != helper.Calls[0].Site);

    private static bool HoldsSeveralLiterals(Cell argument) =>
        Enumerable.Range(0, argument.Count).Select(i => argument[i]).OfType<LiteralValue>().DistinctBy(value => value.Node).Skip(1).Any();
}
