using System.Text;
using Ngwire.Cli.Output;
using Ngwire.Text;

namespace Ngwire.Tests.Cli;

public sealed class DiffTests
{
    [Theory]
    [InlineData("a\n", "b\n", "@@ -1,1 +1,1 @@\n-a\n+b\n")]
    [InlineData("", "b\n", "@@ -0,0 +1,1 @@\n+b\n")]
    [InlineData("a\r\nb\r\n", "a\r\nx\r\nb\r\n", "@@ -1,2 +1,3 @@\n a\r\n+x\r\n b\r\n")]
    [InlineData("a", "a\nb", "@@ -1,1 +1,2 @@\n-a\n\\ No newline at end of file\n+a\n+b\n\\ No newline at end of file\n")]
    [InlineData(
        "1\n2\n3\n4\n5\n6\n7\n8\n9\n",
        "x\n1\n2\n3\n4\n5\n6\n7\n8\n",
        "@@ -1,3 +1,4 @@\n+x\n 1\n 2\n 3\n@@ -6,4 +7,3 @@\n 6\n 7\n 8\n-9\n")]
    [InlineData("1\n2\n3\n4\n5\n6\n", "x\n1\n2\n3\n4\n5\n6\ny\n", "@@ -1,6 +1,8 @@\n+x\n 1\n 2\n 3\n 4\n 5\n 6\n+y\n")]
    public void Hunks_are_as_patch_reads_them(string before, string after, string hunks) =>
        Assert.Equal("--- a/app.js\n+++ b/app.js\n" + hunks, Diff(before, after, FileEncoding.Detect([], null)!));

    [Fact]
    public void Lines_keep_their_code_page() => Assert.EndsWith("-é\n+è\n", Diff("é\n", "è\n", FileEncoding.Detect([0xE9], null)!));

    private static string Diff(string before, string after, FileEncoding encoding) =>
        Encoding.Latin1.GetString(UnifiedDiff.Create("app.js", before, after, encoding, colour: false));
}
