namespace Ngwire.Html;

/// <summary>A stretch of an HTML text. All offsets count UTF-16 units of that text, and an end is exclusive.</summary>
internal abstract class HtmlNode
{
    public required int Start { get; init; }

    public int End { get; set; }

    /// <summary>Null at the top level.</summary>
    public required HtmlElement? Parent { get; init; }
}

/// <summary>An element as it is written. None is implied, so a table without a <c>tbody</c> tag has no such element.</summary>
internal sealed class HtmlElement : HtmlNode
{
    /// <summary>In lower case.</summary>
    public required string Name { get; init; }

    /// <summary>In source order.</summary>
    public required IReadOnlyList<HtmlAttribute> Attributes { get; init; }

    /// <summary>The end of the start tag.</summary>
    public required int ContentStart { get; init; }

    /// <summary>The start of the end tag. Without one, it equals <see cref="HtmlNode.End"/>.</summary>
    public int ContentEnd { get; set; }

    /// <summary>Whether it is SVG or MathML.</summary>
    public required bool IsForeign { get; init; }

    /// <summary>A <c>script</c>, <c>style</c>, <c>textarea</c> or the like holds one text at most.</summary>
    public List<HtmlNode> Children { get; } = [];

    /// <summary>The first attribute with this name in any letter case, which is the one that a browser keeps.</summary>
    public HtmlAttribute? Attribute(string name) =>
        Attributes.FirstOrDefault(attribute => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>All text between two tags or comments.</summary>
internal sealed class HtmlText : HtmlNode
{
    /// <summary>As the DOM has it: line ends are <c>\n</c>, and character references are decoded outside scripts and styles.</summary>
    public required string Value { get; init; }
}

/// <summary>A comment, or what a browser takes for one, such as <c>&lt;?php ... ?&gt;</c>.</summary>
internal sealed class HtmlComment : HtmlNode
{
    /// <summary>Without its delimiters.</summary>
    public required string Value { get; init; }
}

/// <summary>One attribute of a start tag.</summary>
/// <param name="Name">In the letter case of the source.</param>
/// <param name="Value">With character references decoded. Empty if there is none.</param>
/// <param name="Start">The start of the name.</param>
/// <param name="End">After the closing quote, if there is one.</param>
/// <param name="ValueStart">Inside the quotes.</param>
/// <param name="ValueEnd">Inside the quotes.</param>
internal sealed record HtmlAttribute(string Name, string Value, int Start, int End, int ValueStart, int ValueEnd);
