using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Check;

internal sealed class UnknownAlias : Rule
{
    public override string Code => "unknown-alias";

    public override Severity Severity => Severity.Warning;

    public override string Summary => "A template uses an alias that its controller does not have.";

    public override string Explanation => """
        The expression is `undefined`, and AngularJS says nothing. A name is taken for an alias if it is like one (`vm`, `$ctrl`,
        `inboxCtrl`), or nearly that of the template's controller.

        It is reported only where the scope is known: the template belongs to components, directives, routes or states, is not included
        elsewhere, and no script or template puts that name on a scope that it may inherit. Code can do so in ways that do not show,
        so it is a warning.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).component('total', { bindings: { sum: '<' }, template: '{{ vm.sum }}' });",
        "angular.module('app', []).component('total', { bindings: { sum: '<' }, template: '{{ $ctrl.sum }}' });");

    public override IEnumerable<Finding> Find(Project project) =>
        from template in project.Markup.Templates
        where template is { IsIncluded: false, Views: [_, ..] }
            && template.Views.TrueForAll(view =>
                view is { Aliases: not null, Bindings: not null, Kind: not (ViewKind.Likeness or ViewKind.Dialog) })
        let aliases = template.Views.SelectMany(view => view.Aliases!).Distinct().ToList()
        let near = new NameIndex(aliases)
        from root in project.Markup.ExpressionsIn(template).SelectMany(expression => expression.Paths).Select(path => path.Root)
            .DistinctBy(root => root.Text)
        where !aliases.Contains(root.Text)
            && (IsLikeAlias(root.Text) || (root.Text.Length > 5 && near.Nearest(root.Text, limit: 1) is not null))
        where !project.Scopes.MayHave(template, root.Text)
        select new Finding(template.SpotOf(root.Text, root.Offset), Severity, $"The scope of this template has no `{root.Text}`.",
            aliases.Count > 0 ? $"Its controller is `{string.Join("` or `", aliases)}`."
                : $"Add `controllerAs: '{root.Text}'` at {template.Views[0].Place}.");

    private static bool IsLikeAlias(string name) => Words.Of(name) is [.., "vm" or "ctrl" or "controller"];
}
