using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>Flow tells what <em>may</em> reach a site. That is enough to annotate a function, but not always to blame it.</summary>
internal static class Certainty
{
    public static bool Of(Injectable injectable, InjectionUse use) => use.Slot.Origin is SiteMatch { IsCertain: true } match
        && !IsUnderComputedKey(injectable.Node) && !IsSortedByBranch(match, injectable);

    /// <summary><c>methods[name] = function () {}</c> stands for one function under many names.</summary>
    private static bool IsUnderComputedKey(Node function) => function.Parent is AssignmentExpression { Left: MemberExpression { StaticKey: null } };

    /// <summary>A helper that gets many things, and gives only some of them to this site.</summary>
    private static bool IsSortedByBranch(SiteMatch match, Injectable injectable)
    {
        var isWrittenInCall = match.File == injectable.File && match.Node.Start <= injectable.Node.Start && injectable.Node.End <= match.Node.End;
        return !isWrittenInCall && new Place(match.File, match.Node).IsGuarded
            && (match.Call.Frame.Owner?.Calls.Items.DistinctBy(call => call.Site).Skip(1).Any() == true
                || match.Call.Arguments.Any(argument => argument.Values.OfType<LiteralValue>().DistinctBy(value => value.Node).Skip(1).Any()));
    }
}
