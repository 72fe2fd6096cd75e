using System.Runtime.CompilerServices;
using Acornima.Ast;
using Ngwire.Html;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Check;

internal sealed class UnknownAttribute : Rule
{
    // The answer takes a pass over the file, and each tag of a bundle may ask.
    private static readonly ConditionalWeakTable<BoundFile, AttributeReads> Reads = [];

    public override string Code => "unknown-attribute";

    public override string Summary => "An attribute of the app's own element fills no binding.";

    public override string Explanation => """
        AngularJS ignores the attribute, and the binding stays `undefined`.

        | The attribute | Severity |
        |---|---|
        | is written in camel case, which a browser turns into lower case | error |
        | is nearly a binding that the element does not get otherwise | warning |
        | has a value, and the element neither binds it nor reads it from `$attrs` | warning |

        The last is not reported for the attributes of HTML, for `data-` attributes, for one with a library's prefix or whose name a script
        has in a string, nor where the element has `replace`, carries a library's directive or hands its `$attrs` on.
        """;

    public override (string Faulty, string Corrected) Example => (
        """
        angular.module('app', [])
          .component('pager', { bindings: { pageSize: '<' } })
          .component('orders', { template: '<pager pageSize="20"></pager>' });
        """,
        """
        angular.module('app', [])
          .component('pager', { bindings: { pageSize: '<' } })
          .component('orders', { template: '<pager page-size="20"></pager>' });
        """);

    public override IEnumerable<Finding> Find(Project project) =>
        from use in project.Markup.Tags
        let views = project.Markup.DirectivesOn(use.Tag).ToList()
        where views.Count > 0 && views.TrueForAll(view => view.Bindings is not null)
        let bound = views.SelectMany(view => view.Bindings!).Select(binding => binding.Attribute).ToList()
        from attribute in use.Tag.Attributes
        where Tag.IsPlain(attribute.Written.Name) && !bound.Contains(attribute.Name)
            && !project.Catalogue.MayExist(attribute.Name + "Directive")
        let fault = Explain(use.Tag, attribute, views, bound.FindAll(name => !IsGiven(name, use.Tag)), project)
        where fault is not null
        select new Finding(use.Template.SpotOf(attribute.Written.Name, attribute.Written.Start),
            use.Template.IsUsed ? fault.Value.Severity : Severity.Warning, fault.Value.Message, fault.Value.Help);

    private static bool IsGiven(string binding, Tag tag) =>
        (tag[binding] ?? tag["ngAttr" + char.ToUpperInvariant(binding[0]) + binding[1..]]) is not null;

    private static (Severity Severity, string Message, string Help)? Explain(
        Tag tag, (string Name, HtmlAttribute Written) attribute, List<View> views, List<string> unfilled, Project project)
    {
        var (name, written, element) = (attribute.Name, attribute.Written.Name, tag.Element.Name);
        var files = views.SelectMany(view => project.Members.FunctionsOf(view).Append(view.Place)).Select(place => place.File).Distinct()
            .ToList();
        if (files.Exists(file => ReadsIn(file).Names.Contains(name)))
        {
            return null;
        }

        if (written.Any(char.IsUpper) && unfilled.Find(binding => binding.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } camel)
        {
            return (Severity.Error,
                $"A browser reads `{written}` as `{written.ToLowerInvariant()}`, so it never fills the binding `{camel}`.",
                $"Write `{Tag.Dashed(camel)}`.");
        }

        if (!HtmlNames.IsGlobalAttribute(attribute)
            && new NameIndex(unfilled).Nearest(name, name.Length switch { < 5 => 0, < 10 => 1, _ => 2 }) is { } near)
        {
            return (Severity.Warning, $"`<{element}>` has no binding for `{written}`.", $"Did you mean `{Tag.Dashed(near)}`?");
        }

        return attribute.Written.Value == "" || HtmlNames.IsAttribute(attribute) || !IsClosed(tag, views, files, project)
            || MayBeRead(attribute, project)
            ? null
            : (Severity.Warning, $"`<{element}>` neither binds nor reads `{written}`.",
                unfilled.Count == 0 ? "Remove it, or add a binding."
                : $"Remove it, or add a binding. These are not given here: {string.Join(", ", unfilled.Select(Tag.Dashed))}.");
    }

    /// <summary>Whether all code that gets the element's attributes is in sight.</summary>
    private static bool IsClosed(Tag tag, List<View> views, List<BoundFile> files, Project project) =>
        project.Markup.Directives[tag.Name].Any(views.Contains) && views.Exists(view => view.IsIsolated)
        && project.Catalogue.DefinitionsOf(tag.Name + "Directive").Count() == project.Markup.Directives[tag.Name].Count()
        && !project.Catalogue.IsKnownDirective(tag.Name)
        && views.TrueForAll(view => !view.ReplacesElement && (!view.HasController || project.Members.FunctionsOf(view).Count > 0))
        && !Array.Exists(tag.Attributes, other => !Markup.IsBuiltIn(other.Name) && !project.Markup.Directives.Contains(other.Name)
            && project.Catalogue.MayExist(other.Name + "Directive") && other.Name is not ("flex" or "layout" or "required"))
        && !files.Exists(file => ReadsIn(file).HandsThemOn);

    private static bool MayBeRead((string Name, HtmlAttribute Written) attribute, Project project)
    {
        var (catalogue, name) = (project.Catalogue, attribute.Name);
        return catalogue.Loose.AttributesRead.Contains(name) || catalogue.Loose.Selectors.Contains(attribute.Written.Name)
            || catalogue.LibraryDirectivePrefixes.Contains(Words.First(name))
            || (!catalogue.Modules.AreAllKnown
                && !project.App.Views.Any(view => view.Bindings?.Any(binding => binding.Attribute == name) == true));
    }

    private static AttributeReads ReadsIn(BoundFile file) => Reads.GetValue(file, static file =>
        new([.. file.KeyedParts.Where(IsAttributeRead).Select(part => part.StaticKey)], HandsAttributesOn(file)));

    private static bool IsAttributeRead(Node part) =>
        part is not MemberExpression member || LooseNames.IsAttributes(member.Object.LastName);

    private static bool HandsAttributesOn(BoundFile file) => file.Declared.Exists(variable => LooseNames.IsAttributes(variable.Name)
        && variable.Reads.Any(read => read.Parent is not (MemberExpression { StaticKey: not null } or AssignmentExpression)));

    private sealed record AttributeReads(HashSet<string?> Names, bool HandsThemOn);
}
