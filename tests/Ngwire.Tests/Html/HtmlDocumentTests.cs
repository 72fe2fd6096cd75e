using Ngwire.Html;

namespace Ngwire.Tests.Html;

public sealed class HtmlDocumentTests
{
    private static readonly string[] Pieces =
    [
        "<div>", "</div>", "<p>", "<li>", "<br/>", "<svg>", "</svg>", "<script>", "</script>", "</SCRIPT\r\n>", "<style>", "</style>",
        "<textarea>", "</textarea>", "<!--", "-->", "<![CDATA[", "]]>", "<!doctype html>", "<?php", "<a", " Bb", "=", "\"", "'", ">", "<",
        "</", "/", "\r\n", "\r", "\n", " ", "&amp;", "&am", "&#", "&", "x", "😀", "\uFFFF", "\0",
    ];

    [Theory]
    [InlineData("<!doctype html><DIV>a &lt; b<br>c</div><!-- d -->", "div('a < b' br() 'c') !' d '")]
    [InlineData("<ul><li>a<li><p>b<li><ul><li>c</ul></ul>", "ul(li('a') li(p('b')) li(ul(li('c'))))")]
    [InlineData("<tr><td>a<td>b<tr><th>c", "tr(td('a') td('b')) tr(th('c'))")]
    [InlineData("<a><b></i></a>c", "a(b()) 'c'")]
    [InlineData("<my-tag/>a", "my-tag('a')")]
    [InlineData("<svg><title/><g/></svg>a", "svg(title() g()) 'a'")]
    [InlineData("<script>a<b &amp; '</p>'</script><i>", "script('a<b &amp; '</p>'') i()")]
    [InlineData("<script><!--<script></script>--></script>a", "script('<!--<script></script>-->') 'a'")]
    [InlineData("<textarea><b>&amp;</textarea><style><b></style>", "textarea('<b>&') style('<b>')")]
    public void Elements_nest_as_written(string html, string expected) =>
        Assert.Equal(expected, Show(HtmlDocument.Parse(html).Nodes.Where(node => node.Parent is null)));

    [Fact]
    public void Attributes_keep_their_case_and_places()
    {
        const string Html = "\r\n<a\r\n  onSave = \"a &amp;\r\nb\" x='>' y=1/2 disabled\r\nz=\"\">";
        var attributes = HtmlDocument.Parse(Html).Elements.Single().Attributes;
        Assert.Equal(["onSave", "x", "y", "disabled", "z"], attributes.Select(found => found.Name));
        Assert.Equal(["a &\nb", ">", "1/2", "", ""], attributes.Select(found => found.Value));
        Assert.Equal(["a &amp;\r\nb", ">", "1/2", "", ""], attributes.Select(found => Html[found.ValueStart..found.ValueEnd]));
        Assert.Equal(
            ["onSave = \"a &amp;\r\nb\"", "x='>'", "y=1/2", "disabled", "z=\"\""],
            attributes.Select(found => Html[found.Start..found.End]));
    }

    [Fact]
    public void Deep_nesting_needs_no_stack() =>
        Assert.Equal(100_000, HtmlDocument.Parse(string.Concat(Enumerable.Repeat("<div></b>", 100_000))).Nodes.Count);

    [Fact]
    public void Offsets_fit_any_text()
    {
        var random = new Random(1);
        for (var i = 0; i < 20_000; i++)
        {
            var html = string.Concat(random.GetItems(Pieces, random.Next(14)));
            Assert.True(HtmlDocument.Parse(html).Nodes.All(node => Fits(node, html)), System.Text.Json.JsonSerializer.Serialize(html));
        }
    }

    private static bool Fits(HtmlNode node, string html) =>
        node.Start >= (node.Parent?.ContentStart ?? 0) && node.Start < node.End && node.End <= (node.Parent?.ContentEnd ?? html.Length)
        && node switch
        {
            HtmlElement element => Plain(html[node.Start..]).StartsWith("<" + element.Name, StringComparison.OrdinalIgnoreCase)
                && html[element.ContentStart - 1] == '>'
                && (element.ContentEnd == node.End || html[element.ContentEnd..node.End] is ['<', '/', .., '>'])
                && element.Attributes.All(found => Plain(html[found.Start..found.End]).StartsWith(found.Name, StringComparison.Ordinal)),
            HtmlText { Parent: { Name: "script", IsForeign: false } script } =>
                (node.Start, node.End) == (script.ContentStart, script.ContentEnd),
            HtmlComment => html[node.Start] == '<',
            _ => true,
        };

    private static string Plain(string text) => text.Replace('\0', '\uFFFD').Replace('\uFFFF', '\uFFFD');

    private static string Show(IEnumerable<HtmlNode> nodes) => string.Join(' ', nodes.Select(node => node switch
    {
        HtmlElement element => $"{element.Name}({Show(element.Children)})",
        HtmlText text => $"'{text.Value}'",
        _ => $"!'{((HtmlComment)node).Value}'",
    }));
}
