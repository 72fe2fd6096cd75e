using Ngwire.Html;
using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>The templates that are surely for AngularJS, read with the app's own directives in mind.</summary>
internal sealed class Markup
{
    // Their values are text, patterns or names.
    private static readonly HashSet<string> NotExpressions =
    [
        "ngApp", "ngBindTemplate", "ngController", "ngCsp", "ngForm", "ngHref", "ngJq", "ngList", "ngMessage", "ngMessagesInclude",
        "ngPattern", "ngSrc", "ngSrcset", "ngSwitchWhen", "ngSwitchWhenSeparator", "ngTransclude", "ngTranscludeSlot",
    ];

    private readonly Project project;
    private readonly Dictionary<Template, List<Expression>> expressions = [];
    private readonly (string Start, string End) symbols;

    public Markup(Project project)
    {
        this.project = project;
        Directives = project.App.Views.SelectMany(view => view.Names.Select(name => (name, view)))
            .ToLookup(pair => pair.name, pair => pair.view);
        Templates = project.Templates.All.FindAll(template => !template.IsForOtherFramework
            && (template.IsUsed || template.Tags.Exists(IsOurs)));
        var set = project.Catalogue.Loose.InterpolationSymbols;
        symbols = (set.GetValueOrDefault("startSymbol", "{{"), set.GetValueOrDefault("endSymbol", "}}"));
    }

    public List<Template> Templates { get; }

    /// <summary>The options of the app's own directives and components, by their names.</summary>
    public ILookup<string, View> Directives { get; }

    public IEnumerable<(Template Template, Tag Tag)> Tags => Templates.SelectMany(template => template.Tags.Select(tag => (template, tag)));

    public static bool IsBuiltIn(string name) => name is ['n', 'g', >= 'A' and <= 'Z', ..];

    /// <summary>The name and the alias in <c>ng-controller="Inbox as inbox"</c>.</summary>
    public static (string Name, string? Alias)? ControllerOf(HtmlAttribute? attribute) =>
        attribute?.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) switch
        {
            [var name] => (name, null),
            [var name, "as", var alias] => (name, alias),
            _ => null,
        };

    /// <summary>The app's own directives that the element or its attributes name.</summary>
    public IEnumerable<View> DirectivesOn(Tag tag) => Directives[tag.Name].Where(view => view.Restrict?.Contains('E') != false)
        .Concat(tag.Attributes.SelectMany(attribute => Directives[attribute.Name])
            .Where(view => view.Kind == ViewKind.Directive && view.Restrict?.Contains('A') != false));

    public List<Expression> ExpressionsIn(Template template) =>
        expressions.TryGetValue(template, out var known) ? known : expressions[template] = [.. Read(template)];

    private bool IsOurs(Tag tag) => Array.Exists(tag.Attributes, attribute => IsBuiltIn(attribute.Name))
        || (tag.Element.Name.Contains('-') && project.Catalogue.IsService(tag.Name + "Directive"));

    private IEnumerable<Expression> Read(Template template)
    {
        var isInterpolated = !template.HasServerTags || symbols.Start != "{{";
        foreach (var tag in template.Tags)
        {
            var bindings = DirectivesOn(tag).SelectMany(view => view.Bindings ?? []).ToList();
            foreach (var (name, written) in tag.Attributes)
            {
                var isExpression = IsBuiltIn(name)
                    ? !NotExpressions.Contains(name) && !name.StartsWith("ngAttr", StringComparison.Ordinal)
                        && project.Catalogue.IsKnownDirective(name)
                    : bindings.Exists(binding => binding.Attribute == name && binding.Mode != '@');
                var found = written.Value.Contains(symbols.Start, StringComparison.Ordinal)
                    ? isInterpolated ? Interpolations(written.Value, written.ValueStart, tag.Element) : []
                    : isExpression && !(template.HasServerTags && written.Value.AsSpan().ContainsAny("{<@"))
                        ? [new(written.Value, written.ValueStart, tag.Element)]
                        : [];
                foreach (var expression in found)
                {
                    yield return expression;
                }
            }
        }

        var live = template.Tags.Select(tag => tag.Element).Where(element => element.Name is not ("script" or "style")).ToHashSet();
        var texts = template.Document.Nodes.OfType<HtmlText>()
            .Where(text => isInterpolated && (text.Parent is null || live.Contains(text.Parent)));
        foreach (var expression in texts.SelectMany(text => Interpolations(text.Value, text.Start, text.Parent)))
        {
            yield return expression;
        }
    }

    private IEnumerable<Expression> Interpolations(string text, int offset, HtmlElement? element)
    {
        for (var end = 0; text.IndexOf(symbols.Start, end, StringComparison.Ordinal) is >= 0 and var open;)
        {
            var start = open + symbols.Start.Length;
            if ((end = text.IndexOf(symbols.End, start, StringComparison.Ordinal)) < 0)
            {
                yield break;
            }

            yield return new Expression(text[start..end], offset + start, element);
        }
    }
}
