using Ngwire.Html;
using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Check;

internal sealed class UnknownElement : Rule
{
    private const string Suffix = "Directive";

    public override string Code => "unknown-element";

    public override Severity Severity => Severity.Warning;

    public override string Summary => "No component or directive has this element's name.";

    public override string Explanation => """
        AngularJS leaves such an element as it is, and says nothing. The page then lacks whatever it was to show.

        An element with a dash in its name may also be there for a style sheet or for another script, so it is only ever a warning. It is
        reported if it is empty, has attributes that HTML does not know, is named like a script, or is nearly a known one. Not reported:
        SVG and MathML, an element with a library's prefix, one that carries another directive, a transclusion slot, and one that a script
        selects or defines.
        While a module is missing, [the evidence is weighed](check.md#names-that-may-come-from-elsewhere).
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).component('userCard', {}).component('home', { template: '<user-crad></user-crad>' });",
        "angular.module('app', []).component('userCard', {}).component('home', { template: '<user-card></user-card>' });");

    public override IEnumerable<Finding> Find(Project project)
    {
        var catalogue = project.Catalogue;
        var candidates = new NameIndex(catalogue.NamesWith(Suffix));
        var prefixes = catalogue.LibraryDirectivePrefixes;
        var byName = project.Markup.Tags
            .Where(use => use.Tag.Element is { IsForeign: false, Name: var name } && name.Contains('-') && Tag.IsPlain(name))
            .Where(use => !catalogue.MayExist(use.Tag.Name + Suffix) && !prefixes.Contains(Words.First(use.Tag.Name))
                && !CarriesDirective(use.Tag, project))
            .GroupBy(use => use.Tag.Name)
            .Where(uses => !IsUsedByScript(uses.First().Tag, project))
            .Where(uses => uses.Any(use => LooksLikeComponent(use.Tag)) || catalogue.Namesakes.Contains(Words.Joined(uses.Key))
                || Slips.Intended(uses.Key, candidates, _ => true) is not null)
            .ToDictionary(uses => uses.Key, uses => uses.Select(use =>
                (use.Tag.Element.Name, Spot: use.Template.SpotOf(use.Tag.Element.Name, use.Tag.Element.Start))).ToList());
        var verdicts = project.Weigh(Suffix, [.. byName.Select(uses => new Suspect(uses.Key, uses.Value.ConvertAll(use => use.Spot)))]);
        return
            from name in verdicts.Keys
            let nearest = verdicts.Count <= Slips.MostSuggestions ? Slips.Suggestion(name, candidates) : null
            from use in byName[name].DistinctBy(use => use.Spot.Source)
            select new Finding(use.Spot, Severity, $"No component or directive is registered for `<{use.Name}>`.",
                nearest is null ? $"Register `{name}`, or remove the element." : $"Did you mean `<{Tag.Dashed(nearest)}>`?")
            { MissingService = name + Suffix };
    }

    private static bool CarriesDirective(Tag tag, Project project) => project.Markup.DirectivesOn(tag).Any(view => view.Templates.Count > 0)
        || Array.Exists(tag.Attributes, attribute =>
            attribute.Name is "ngInclude" or "ngController" or "ngTransclude" or "ngView" or "uiView" or "ngBind" or "ngBindHtml");

    /// <summary>As a slot, a selector or the name of a custom element. Those who <c>require</c> a directive only ask for it.</summary>
    private static bool IsUsedByScript(Tag tag, Project project) => project.Catalogue.Loose.Slots.Contains(tag.Name)
        || project.Catalogue.Loose.Selectors.Contains(tag.Element.Name);

    private static bool LooksLikeComponent(Tag tag) =>
        Array.Exists(tag.Attributes,
            attribute => attribute.Written.Value != "" && !HtmlNames.IsGlobalAttribute(attribute) && !Markup.IsBuiltIn(attribute.Name))
        || (tag["class"] is null && tag.Element.Children.TrueForAll(child => child is HtmlComment
        || (child is HtmlText text && text.Value.IsWhiteSpace())));
}
