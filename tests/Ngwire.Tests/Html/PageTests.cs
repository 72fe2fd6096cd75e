namespace Ngwire.Tests.Html;

public sealed class PageTests
{
    private const string Plain = "angular.module('app').run(function (a) {});";
    private const string Annotated = "angular.module('app').run([\"a\", function (a) {}]);";

    [Theory]
    [InlineData("a.HTML", "<script>{0}</script>")]
    [InlineData("a.cshtml", "@model Shop\n<script>{0}</script>")]
    [InlineData("a.xhtml", "<script src='a.js'/><script>//<![CDATA[\n{0}\n//]]></script>")]
    [InlineData("unclosed.html", "<script>{0}")]
    [InlineData("made-by-a-loader.html", "{0}")]
    public void The_library_reads_a_page_by_its_path(string path, string page)
    {
        var result = Annotate(path, page.Replace("{0}", Plain, StringComparison.Ordinal));
        Assert.Equal((page.Replace("{0}", Annotated, StringComparison.Ordinal), 1), (result.Text, result.Added));
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void A_name_cannot_end_the_element_or_hide_its_end()
    {
        var options = new AnnotateOptions { Rename = new Dictionary<string, string> { ["a"] = "<!--<script></script>" } };
        Assert.Contains(@"[""\x3c!--\x3cscript>\x3c/script>"", ", Annotate("a.html", $"<script>{Plain}</script>", options).Text);
    }

    private static AnnotateResult Annotate(string path, string text, AnnotateOptions? options = null) =>
        Annotator.Annotate(new SourceFile(path, text), options, TestContext.Current.CancellationToken);
}
