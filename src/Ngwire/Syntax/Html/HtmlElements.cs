using AngleSharp.Html.Parser;

namespace Ngwire.Html;

/// <summary>What the HTML standard says of elements, by their names in lower case.</summary>
internal static class HtmlElements
{
    public static bool IsVoid(string name) => name is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link"
        or "meta" or "param" or "source" or "track" or "wbr";

    public static bool StartsForeignContent(string name) => name is "svg" or "math";

    /// <summary>Whether the children of this element of SVG or MathML are HTML again.</summary>
    public static bool HoldsHtml(string name) => name is "foreignobject" or "desc" or "title" or "mi" or "mo" or "mn" or "ms" or "mtext";

    /// <summary>How the content is tokenized, in a browser that runs scripts.</summary>
    public static HtmlParseMode ModeIn(string name) => name switch
    {
        "script" => HtmlParseMode.Script,
        "style" or "xmp" or "iframe" or "noembed" or "noframes" or "noscript" => HtmlParseMode.Rawtext,
        "textarea" or "title" => HtmlParseMode.RCData,
        "plaintext" => HtmlParseMode.Plaintext,
        _ => HtmlParseMode.PCData,
    };

    /// <summary>Whether an element whose end tag is optional ends where the next one starts.</summary>
    public static bool IsEndedBy(string open, string next) => open switch
    {
        "p" => IsBlock(next) || next is "li" or "dd" or "dt" || IsTablePart(next),
        "li" => next is "li",
        "dd" or "dt" => next is "dd" or "dt",
        "rt" or "rp" => next is "rt" or "rp",
        "option" => next is "option" or "optgroup",
        "optgroup" => next is "optgroup",
        "td" or "th" or "caption" or "colgroup" => IsTablePart(next),
        "tr" => next is "tr" or "tbody" or "thead" or "tfoot",
        "tbody" or "thead" or "tfoot" => next is "tbody" or "thead" or "tfoot",
        "head" => next is "body",
        _ => false,
    };

    private static bool IsTablePart(string name) => name is "td" or "th" or "tr" or "tbody" or "thead" or "tfoot" or "colgroup";

    private static bool IsBlock(string name) => name is "address" or "article" or "aside" or "blockquote" or "details" or "dialog" or "div"
        or "dl" or "fieldset" or "figcaption" or "figure" or "footer" or "form" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" or "header"
        or "hgroup" or "hr" or "main" or "menu" or "nav" or "ol" or "p" or "pre" or "section" or "table" or "ul";
}
