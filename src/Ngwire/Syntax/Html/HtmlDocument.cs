namespace Ngwire.Html;

/// <summary>A page or a template. Any text can be read as one.</summary>
/// <param name="Nodes">All nodes in source order, each before its children, so that a walk needs no stack. A doctype is no node.</param>
internal sealed record HtmlDocument(IReadOnlyList<HtmlNode> Nodes)
{
    public IEnumerable<HtmlElement> Elements => Nodes.OfType<HtmlElement>();

    /// <summary>Reads a text. In XHTML, <c>/&gt;</c> ends any element; in HTML it ends only those of SVG and MathML.</summary>
    public static HtmlDocument Parse(string text, bool isXhtml = false) => new(new HtmlReader(text, isXhtml).Read());
}
