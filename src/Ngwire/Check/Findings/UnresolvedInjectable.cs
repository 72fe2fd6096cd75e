using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Check;

internal sealed class UnresolvedInjectable : Rule
{
    public override string Code => "unresolved-injectable";

    public override Severity Severity => Severity.Info;

    public override string Summary => "A site receives something that the analysis cannot name.";

    public override string Explanation => """
        The value comes from outside the inputs, or by a way that ngwire does not follow. If it is or holds a function without an
        annotation, neither `annotate` nor `check` sees that.

        Add the file that defines the function to the inputs. If it is there already, put `/* @ngInject */` before the function or
        `'ngInject';` at the start of its body, and silence this line.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).run(loadPlugin('start'));",
        "angular.module('app', []).run(['$log', loadPlugin('start')]);");

    public override IEnumerable<Finding> Find(Project project) =>
        from gap in project.App.SiteGaps
        where gap is { IsAllUnknown: true, Site.IsCertain: true } && !MayBeLookAlike(gap.Site) && !MayBePlainValue(gap)
        select new Finding(gap.Place, Severity,
            $"`{gap.Site.Row.Path}` receives something here that cannot be followed to its definition, "
                + "so it is neither annotated nor checked.",
            "Add the file that defines it to the inputs, or mark each injected function in it with /* @ngInject */.");

    /// <summary>UI Bootstrap hands on a resolve that is no function as it is.</summary>
    private static bool MayBePlainValue(SiteGap gap) => gap.Site.Row.Receiver is "$uibModal" or "$modal"
        && gap.Gap.Reason is not (GapReason.UnresolvedImport or GapReason.OutsideFile)
        && gap.Place.Ancestors.Any(node => node is ObjectProperty { StaticKey: "resolve" });

    /// <summary>Many things have a <c>run</c> or a <c>config</c>, and one that is not known to be a module is only taken for one.</summary>
    private static bool MayBeLookAlike(SiteCall site) => site is { Row: { Receiver: Receivers.Module, Registers: null }, Module: null };
}
