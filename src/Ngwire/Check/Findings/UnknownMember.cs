using Ngwire.Html;
using Ngwire.Model;

namespace Ngwire.Check;

internal sealed class UnknownMember : Rule
{
    public override string Code => "unknown-member";

    public override Severity Severity => Severity.Warning;

    public override string Summary => "A template uses a member that its controller does not have.";

    public override string Explanation => """
        The expression is `undefined`, a call of it does nothing, and AngularJS says nothing.

        A member counts as there if it is a binding, if the file of the controller or of a base class has that key anywhere, if a template
        assigns to it, or if any script writes that key on an object other than `this`. Nothing is reported for a controller that hands
        `this` to other code, returns an object, or extends a class that is not among the inputs.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).component('cart', { controller: function () { this.total = 0; }, template: '{{ $ctrl.sum }}' });",
        "angular.module('app', []).component('cart', { controller: function () { this.total = 0; }, template: '{{ $ctrl.total }}' });");

    public override IEnumerable<Finding> Find(Project project) =>
        from template in project.Markup.Templates
        where template.Views.Count > 0 || template.Tags.Exists(tag => tag["ngController"] is not null)
        from finding in (
            from expression in project.Markup.ExpressionsIn(template)
            from path in expression.Paths
            let member = path.Member.Text
            where !member.StartsWith('$') && member is not ("constructor" or "hasOwnProperty" or "toString")
            where Lacks(template, expression.Element, path.Root.Text, member, project)
            where !project.Catalogue.Loose.WrittenFromOutside.Contains(member)
                && !project.Scopes.IsSetByTemplate(path.Root.Text, member, template)
            select new Finding(template.SpotOf(member, path.Member.Offset), Severity,
                $"The controller `{path.Root.Text}` has no `{member}`.",
                "Correct the name, or give the controller that member or binding.")).DistinctBy(finding => finding.Message)
        select finding;

    private static bool Lacks(Template template, HtmlElement? element, string alias, string member, Project project)
    {
        bool AllLack(List<Place> functions) =>
            functions.Count > 0 && !functions.Exists(function => project.Members.MayHave(function, member));

        for (; element is not null; element = element.Parent)
        {
            if (Markup.ControllerOf(element.Attribute("ng-controller") ?? element.Attribute("data-ng-controller")) is var (name, own)
                && own == alias)
            {
                return AllLack(project.Members.FunctionsOf(name));
            }
        }

        return template is { IsIncluded: false, Views: [_, ..] } && template.Views.TrueForAll(view =>
            view is
            {
                Aliases: [var only], Bindings: { } bindings, GivenMembers: { } given,
                Kind: not (ViewKind.Likeness or ViewKind.Dialog)
            }
            && only == alias && !given.Contains(member) && !bindings.Any(binding => binding.Member == member)
            && AllLack(project.Members.FunctionsOf(view)));
    }
}
