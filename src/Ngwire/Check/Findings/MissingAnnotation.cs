using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.JavaScript;

namespace Ngwire.Check;

internal sealed class MissingAnnotation : Rule
{
    public override string Code => "missing-annotation";

    public override string Summary => "An injected function would break when minified.";

    public override string Explanation => """
        Without an annotation, the injector reads a function's parameter names. A minifier renames them, and the app fails with
        `Unknown provider: aProvider <- a`. Under `strictDi` it fails at once.

        `ngwire annotate` fixes these findings, except where a rest or destructured parameter names no service. If your build annotates
        the sources, leave them out with `--ignore missing-annotation`.

        It is a warning for a function that only a marker or a name pattern calls injected, and for one that only may reach the injector.
        Tests are seldom minified, so each test file gets one info.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).run(function ($log) {});",
        "angular.module('app', []).run(['$log', function ($log) {}]);");

    public override IEnumerable<Finding> Find(Project project)
    {
        var byTest = project.Plan.Unannotated.Where(injectable => !IsStrictDiProbe(injectable))
            .Where(injectable => !HasOnlyRest(injectable))
            .ToLookup(injectable => PlaceOf(injectable).IsInTest || injectable.Uses.TrueForAll(IsMock));
        var inApp =
            from injectable in byTest[false]
            let isSure = injectable.Uses.Exists(use => IsSure(injectable, use, project.App))
            select new Finding(PlaceOf(injectable), isSure ? Severity : Severity.Warning, isSure
                ? $"{Describe(injectable.Node)} is injected and has no annotation, so it breaks when minified."
                : $"{Describe(injectable.Node)} has no annotation. If it is injected, as it seems, it breaks when minified.", HelpFor(injectable));
        var inTests =
            from injectable in byTest[true]
            group injectable by injectable.File into test
            let first = test.MinBy(injectable => injectable.Node.Start)!
            let count = test.Count()
            select new Finding(PlaceOf(first), Severity.Info,
                $"This test has {(count == 1 ? "an injected function" : $"{count} injected functions")} without an annotation, so it breaks when minified.",
                HelpFor(first));
        return inApp.Concat(inTests);
    }

    private static Place PlaceOf(Injectable injectable) => new(injectable.File, injectable.Node);

    private static bool IsMock(InjectionUse use) => use.Slot.Origin is SiteMatch { Site.Receiver: Receivers.Mock };

    /// <summary>Its length is 0, so the injector gives it nothing, minified or not.</summary>
    private static bool HasOnlyRest(Injectable injectable) => Signature.Of(injectable.Function).Parameters is [RestElement];

    private static bool IsStrictDiProbe(Injectable injectable) =>
        injectable.Node is IFunction { Body: FunctionBody { Body.Count: 0 } } && injectable.Uses.TrueForAll(Certainty.MayFailOnPurpose);

    private static bool IsSure(Injectable injectable, InjectionUse use, Wiring app) => !use.IsAnnotated && !IsMock(use) && Certainty.Of(injectable, use)
        && (app.IsComplete || Certainty.IsWrittenInCall(use.Slot.Origin, injectable));

    private static string HelpFor(Injectable injectable) => Signature.Of(injectable.Function).Nameless is null
        ? "Run `ngwire annotate`."
        : "Give each service a plain parameter and run `ngwire annotate`, or write the annotation by hand.";

    private static string Describe(Node function) =>
        (((function as IFunction)?.Id ?? (function as IClass)?.Id)?.Name ?? (function.Parent as VariableDeclarator)?.Id.LastName) is { } name
            ? $"`{name}`"
            : function is IClass ? "This class" : "This function";
}
