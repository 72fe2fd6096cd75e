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

    /// <summary>Code asks for an optional service, or tests for <c>strictDi</c>, by invoking a function inside a <c>try</c>.</summary>
    public static bool MayFailOnPurpose(InjectionUse use) =>
        use.Slot.Origin is SiteMatch { Site.Path: "$injector.invoke" } match && new Place(match.File, match.Node).IsInTry;

    public static bool IsWrittenInCall(Origin origin, Injectable injectable) =>
        origin.File == injectable.File && origin.Node.Start <= injectable.Node.Start && injectable.Node.End <= origin.Node.End;

    /// <summary><c>methods[name] = function () {}</c> stands for one function under many names.</summary>
    private static bool IsUnderComputedKey(Node function) => function.Parent is AssignmentExpression { Left: MemberExpression { StaticKey: null } };

    /// <summary>A helper that gets many things, and gives only some of them to this site.</summary>
    private static bool IsSortedByBranch(SiteMatch match, Injectable injectable) =>
        !IsWrittenInCall(match, injectable) && new Place(match.File, match.Node).IsGuarded
        && (match.Call.Frame.Owner?.Calls.ToArray().DistinctBy(call => call.Site).Skip(1).Any() == true
            || match.Call.Arguments.Any(argument => argument.Values.OfType<LiteralValue>().DistinctBy(value => value.Node).Skip(1).Any()));
}
