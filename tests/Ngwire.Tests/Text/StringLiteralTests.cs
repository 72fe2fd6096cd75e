using Ngwire.JavaScript;

namespace Ngwire.Tests.Text;

public sealed class StringLiteralTests
{
    [Theory]
    [InlineData("", "''")]
    [InlineData("$log \"a\"", "'$log \"a\"'")]
    [InlineData("it's", @"'it\'s'")]
    [InlineData(@"a\b", @"'a\\b'")]
    [InlineData("a\nb", @"'a\nb'")]
    [InlineData("\u2028", @"'\u2028'")]
    [InlineData("</script>", @"'\x3c/script>'")]
    public void Only_what_would_end_the_literal_or_its_script_is_escaped(string text, string literal) =>
        Assert.Equal(literal, StringLiterals.Quote(text, '\''));
}
