using Acornima.Ast;
using Ngwire.Model;

namespace Ngwire.Check;

internal sealed class MissingAnnotation : Rule
{
    public override string Code => "missing-annotation";

    public override string Summary => "An injected function would break when minified.";

    public override string Explanation => """
        Without an annotation, the injector reads a function's parameter names. A minifier renames them, and the app fails with
        `Unknown provider: aProvider <- a`. Under `strictDi` it fails at once.

        `ngwire annotate` fixes these findings, except where a rest or destructured parameter names no service. If your build annotates
        the sources, leave them out with `--ignore missing-annotation`. If it annotates only marked functions, `--trust-markers` leaves
        those that lack a marker.

        It is a warning for a function that only a marker or a name pattern calls injected, and for one that only may reach the injector.
        It is an info where only the names of the parameters say so. Tests are seldom minified, so each test file gets one info.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).run(function ($log) {});",
        "angular.module('app', []).run(['$log', function ($log) {}]);");

    public override IEnumerable<Finding> Find(Project project)
    {
        var byTest = project.App.Injectables.Where(injectable => injectable.NeedsAnnotation && !IsStrictDiProbe(injectable))
            .Where(injectable => !HasOnlyRest(injectable) && !(project.Options.TrustMarkers && IsMarked(injectable)))
            .ToLookup(injectable => injectable.Place.IsInTest || injectable.Injections.All(IsMock));
        var inApp =
            from injectable in byTest[false]
            let isSure = injectable.Injections.Any(injection => IsSure(injectable, injection, project.App))
            let isLikely = injectable.Injections.Any(injection => injection.Evidence != Evidence.Signature)
            select new Finding(injectable.Place, isSure ? Severity : isLikely ? Severity.Warning : Severity.Info, isSure
                ? $"{Describe(injectable)} is injected and has no annotation, so it breaks when minified."
                : $"{Describe(injectable)} has no annotation. If it is injected, as it seems, it breaks when minified.", HelpFor(injectable));
        var inTests =
            from injectable in byTest[true]
            group injectable by injectable.File into test
            let first = test.MinBy(injectable => injectable.Node.Start)!
            let count = test.Count()
            select new Finding(first.Place, Severity.Info,
                $"This test has {(count == 1 ? "an injected function" : $"{count} injected functions")} without an annotation, so it breaks when minified.",
                HelpFor(first));
        return inApp.Concat(inTests);
    }

    private static bool IsMarked(Injectable injectable) =>
        injectable.Injections.Any(injection => injection.Evidence is Evidence.Marker or Evidence.Convention);

    private static bool IsMock(Injection injection) => injection.Site?.Row.Receiver == Receivers.Mock;

    /// <summary>Its length is 0, so the injector gives it nothing, minified or not.</summary>
    private static bool HasOnlyRest(Injectable injectable) => injectable.Signature.Parameters is [RestElement];

    private static bool IsStrictDiProbe(Injectable injectable) =>
        injectable.Node is IFunction { Body: FunctionBody { Body.Count: 0 } }
        && injectable.Injections.All(injection => injection.MayFailOnPurpose);

    private static bool IsSure(Injectable injectable, Injection injection, AppModel app) =>
        injection is { IsAnnotated: false, IsCertain: true } && !IsMock(injection)
        && (app.IsComplete || injection.Origin.Holds(injectable.Place));

    private static string HelpFor(Injectable injectable) => injectable.Signature.Nameless is null
        ? "Run `ngwire annotate`."
        : "Give each service a plain parameter and run `ngwire annotate`, or write the annotation by hand.";

    private static string Describe(Injectable injectable) =>
        injectable.Name is { } name ? $"`{name}`" : injectable.Node is IClass ? "This class" : "This function";
}
