using Ngwire.Html;
using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Check;

/// <summary>Some HTML that AngularJS may compile: a file, a page, a string of a script, or an <c>ng-template</c> script.</summary>
internal sealed class Template
{
    private static readonly string[] ServerTags =
        ["{%", "<%", "<?php", "<?=", "{{#", "{{>", "{{ >", "<#", "@model ", "@Html.", "@Url.", "@{"];

    private readonly Func<int, Spot> around;

    /// <param name="text">The HTML.</param>
    /// <param name="around">For an offset, the stretch of source that starts at it or a little before, and that holds it.</param>
    private Template(string text, Func<int, Spot> around)
    {
        (Text, this.around) = (text, around);
        Document = HtmlDocument.Parse(text);
        HasServerTags = Array.Exists(ServerTags, tag => text.Contains(tag, StringComparison.Ordinal));

        // A parent comes before its children.
        var inert = new HashSet<HtmlElement?>();
        foreach (var element in Document.Elements)
        {
            var tag = new Tag(element);
            (inert.Contains(element.Parent) || tag["ngNonBindable"] is not null ? inert : null)?.Add(element);
            (inert.Contains(element) ? null : Tags)?.Add(tag);
        }
    }

    public string Text { get; }

    public HtmlDocument Document { get; }

    /// <summary>The elements that AngularJS compiles.</summary>
    public List<Tag> Tags { get; } = [];

    /// <summary>Null unless it is a file of its own.</summary>
    public string? FullPath { get; private init; }

    /// <summary>The full path of the file that holds it.</summary>
    public string Home => FullPath ?? Projects.Paths.Full(around(0).Source.Path);

    /// <summary>Whether a server fills it in first, and may take <c>{{ }}</c> for its own.</summary>
    public bool HasServerTags { get; }

    public List<View> Views { get; } = [];

    /// <summary>Whether a view, an <c>ng-include</c> or an <c>ng-app</c> shows that AngularJS compiles it.</summary>
    public bool IsUsed { get; set; }

    /// <summary>Whether an <c>ng-include</c> may give it another scope than its views do.</summary>
    public bool IsIncluded { get; set; }

    /// <summary>Whether it has the attributes of Angular or Vue, whose elements and filters are others.</summary>
    public bool IsForOtherFramework => Tags.Exists(tag => tag.Element.Attributes.Any(attribute =>
        attribute.Name is ['*', 'n', 'g', ..] or ['[', _, .., ']'] or ['(', _, .., ')'] or "v-if" or "v-for" or "v-model"
            or ['v', '-', .., ':', _]));

    public static Template Of(SourceText file) =>
        new(file.Text, offset => new Spot(file, offset, file.Text.Length)) { FullPath = Projects.Paths.Full(file.Path) };

    public static Template Of(InlineTemplate inline) => new(inline.Text, offset =>
    {
        var (start, literal) = inline.Parts.LastOrDefault(part => part.Offset <= offset, inline.Parts[0]);
        var whole = Spot.Of(literal);
        return whole with { Start = Math.Clamp(whole.Start + offset - start, whole.Start, whole.End) };
    });

    /// <summary>The content of one of its <c>script</c> elements.</summary>
    public Template Inside(HtmlElement script) =>
        new(Text[script.ContentStart..script.ContentEnd], offset => around(script.ContentStart + offset));

    /// <summary>Where a word stands. Escapes and character references make the source longer, so it may lie after the offset.</summary>
    public Spot SpotOf(string word, int offset)
    {
        var rest = around(offset);
        var found = rest.Source.Text.IndexOf(word, rest.Start, rest.End - rest.Start, StringComparison.OrdinalIgnoreCase);
        return found < 0 ? rest with { End = rest.Start } : rest with { Start = found, End = found + word.Length };
    }
}
