using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Analysis;

/// <summary>Flow tells what <em>may</em> reach a site. That is enough to annotate a function, but not always to blame it.</summary>
internal sealed class Certainty
{
    private readonly Dictionary<SiteMatch, bool> sortsByBranch = [];

    public bool IsDoubtful(SiteMatch match, FunctionValue function) =>
        IsUnderComputedKey(function.Node) || (!match.Place.Holds(function.Place) && IsSortedByBranch(match));

    /// <summary><c>methods[name] = function () {}</c> stands for one function under many names.</summary>
    private static bool IsUnderComputedKey(Node function) =>
        function.Parent is AssignmentExpression { Left: MemberExpression { StaticKey: null } };

    /// <summary>A helper that gets many things, and gives only some of them to this site.</summary>
    private bool IsSortedByBranch(SiteMatch match) => sortsByBranch.TryGetValue(match, out var known) ? known : sortsByBranch[match] =
        (HasSeveralCallers(match.Call.Frame.Owner) || match.Call.Arguments.Any(HoldsSeveralLiterals)) && match.Place.IsGuarded;

    private static bool HasSeveralCallers(FunctionValue? helper) =>
        helper is not null && Enumerable.Range(0, helper.Calls.Count).Any(i => helper.Calls[i].Site != helper.Calls[0].Site);

    private static bool HoldsSeveralLiterals(Cell argument) =>
        argument.Count > 1 && argument.Values.OfType<LiteralValue>().DistinctBy(value => value.Node).Skip(1).Any();
}
