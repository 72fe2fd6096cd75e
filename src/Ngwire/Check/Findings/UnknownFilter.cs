using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Check;

internal sealed class UnknownFilter : Rule
{
    private const string Suffix = "Filter";

    public override string Code => "unknown-filter";

    public override string Summary => "No filter has this name.";

    public override string Explanation => """
        AngularJS fails with `Unknown provider: xFilterProvider <- xFilter` when it compiles the template. Interpolations, the expressions
        of `ng-` attributes and of the app's own bindings, and `$filter('x')` are checked.

        It is an error if all that the app loads is known, and otherwise
        [the evidence is weighed](check.md#names-that-may-come-from-elsewhere).
        In a template that nothing is known to use, it is a warning at most. In a file with a server's tags, `{{ }}` is left to the server.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).component('price', { template: '{{ 5 | curency }}' });",
        "angular.module('app', []).component('price', { template: '{{ 5 | currency }}' });");

    public override IEnumerable<Finding> Find(Project project)
    {
        var catalogue = project.Catalogue;
        var inTemplates =
            from template in project.Markup.Templates
            from filter in project.Markup.ExpressionsIn(template).SelectMany(expression => expression.Filters)
            where !catalogue.MayExist(filter.Text + Suffix)
            select (Name: filter.Text, Spot: template.SpotOf(filter.Text, filter.Offset), IsSure: template.IsUsed);
        var inScripts =
            from file in project.App.Files
            from call in file.Calls
            where call.Node is { Callee.LastName: "$filter", Arguments: [StringLiteral name] } && !catalogue.MayExist(name.Value + Suffix)
            let place = new Place(file, call.Node.Arguments[0])
            where !place.IsInTest && !place.IsInTry && !catalogue.Loose.Tested.Contains(place.Node.StringValue + Suffix)
            select (Name: place.Node.StringValue!, Spot: Spot.Of(place), IsSure: !place.IsGuarded);
        var byName = inTemplates.Concat(inScripts).ToLookup(use => use.Name);
        var verdicts = project.Weigh(Suffix, [.. byName.Select(uses => new Suspect(uses.Key, [.. uses.Select(use => use.Spot)]))]);
        var candidates = new NameIndex(catalogue.NamesWith(Suffix));
        return
            from uses in byName
            let intended = Slips.Intended(uses.Key, candidates, _ => !catalogue.HasUnnamed(Suffix))
            where verdicts.ContainsKey(uses.Key) || (intended is not null && project.Unchecked.Remove(uses.Key))
            let nearest = intended ?? Slips.Suggestion(uses.Key, candidates)
            from use in uses
            select new Finding(use.Spot, use.IsSure ? verdicts.GetValueOrDefault(uses.Key, Severity.Warning) : Severity.Warning,
                $"No filter is registered as `{use.Name}`.",
                BuiltInNames.With(use.Name + Suffix).FirstOrDefault().Module is { } module
                    ? $"The module `{module.Name}` has it. Add that to the modules that yours needs."
                : nearest is null ? "Register it, or give the script that does with --lib." : $"Did you mean `{nearest}`?")
            { MissingService = use.Name + Suffix };
    }
}
