using Ngwire.Build;

namespace Ngwire.Tests.Build;

public sealed class HtmlWhitespaceTests
{
    [Theory]
    [InlineData("<p>\n  a \t b\r\n</p>\n\n<b>c</b>", "<p> a b </p> <b>c</b>")]
    [InlineData("<a\n  href = 'x  y'\n  hidden>", "<a href = 'x  y' hidden>")]
    [InlineData("a  {{ 'b  c' }}  d", "a {{ 'b  c' }} d")]
    [InlineData("<pre>a  <pre>b</pre>  c</pre>  d", "<pre>a  <pre>b</pre>  c</pre> d")]
    [InlineData("<textarea>  <b>  </TEXTAREA>  a", "<textarea>  <b>  </TEXTAREA> a")]
    [InlineData("<input translate>  a  <  b", "<input translate> a < b")]
    public void A_run_becomes_one_space(string html, string collapsed) => Assert.Equal(collapsed, HtmlWhitespace.Collapse(html));

    [Theory]
    [InlineData("<p title=\"a >  b\" ng-if='c  >  \"d\"'>")]
    [InlineData("{{ a < b ? 'c  d' : 'e' }}")]
    [InlineData("[[ 'a  b' ]]")]
    [InlineData("<PRE>\n\n a  b</PRE>")]
    [InlineData("<p style=\"white-space: pre\">a  b</p>")]
    [InlineData("<option>a  b</option>")]
    [InlineData("<script type=\"text/ng-template\">a  b</script>")]
    [InlineData("<!-- directive: badge 'a  b' -->")]
    [InlineData("a\u00a0\u00a0b\u2028\u2028c")]
    [InlineData("<p title=\"never  closed")]
    [InlineData("<")]
    public void White_space_that_may_matter_stays(string html) => Assert.Equal(html, HtmlWhitespace.Collapse(html));
}
