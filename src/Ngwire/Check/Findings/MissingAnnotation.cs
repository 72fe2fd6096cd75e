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

        It is a warning for a function in a test, for one that only a marker or a name pattern calls injected, and for one
        that only may reach the injector.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).run(function ($log) {});",
        "angular.module('app', []).run(['$log', function ($log) {}]);");

    public override IEnumerable<Finding> Find(Project project) => project.Plan.Unannotated.Select(injectable => new Finding(
        new Place(injectable.File, injectable.Node),
        injectable.Uses.Exists(use => IsSure(injectable, use)) ? Severity : Severity.Warning,
        $"{Describe(injectable.Node)} is injected and has no annotation, so it breaks when minified.",
        Signature.Of(injectable.Function).Nameless is null
            ? "Run `ngwire annotate`."
            : "Give each service a plain parameter and run `ngwire annotate`, or write the annotation by hand."));

    // Tests are seldom minified.
    private static bool IsSure(Injectable injectable, InjectionUse use) =>
        use is { IsAnnotated: false, Slot.Origin: SiteMatch { Site.Receiver: not Receivers.Mock } } && Certainty.Of(injectable, use);

    private static string Describe(Node function) =>
        (((function as IFunction)?.Id ?? (function as IClass)?.Id)?.Name ?? (function.Parent as VariableDeclarator)?.Id.LastName) is { } name
            ? $"`{name}`"
            : function is IClass ? "This class" : "This function";
}
