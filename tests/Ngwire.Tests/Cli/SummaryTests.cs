namespace Ngwire.Tests.Cli;

public sealed class SummaryTests : CliTest
{
    [Theory]
    [InlineData("annotate src --write", "Changed 1 of 2 files: 1 annotation added.")]
    [InlineData("annotate src --write -r", "Changed 1 of 2 files: 1 annotation removed.")]
    [InlineData("annotate src --diff", "Would change 1 of 2 files: 1 annotation added.")]
    [InlineData("annotate src -o out", "Wrote 2 files to out, 1 changed: 1 annotation added.")]
    [InlineData("annotate src/b.js -o b.js", "Wrote b.js.")]
    [InlineData("annotate src/a.js", "Printed the result: 1 annotation added.")]
    [InlineData("annotate broken.js -o b.js", "Wrote nothing. 1 error, 0 warnings.")]
    [InlineData("annotate src/a.js -o broken.js/a.js", "Wrote nothing. 1 error, 0 warnings.")]
    [InlineData("register src --write", "Changed 0 of 2 files.")]
    [InlineData("graph src --modules-only", "Drew 1 node.")]
    [InlineData("templates src -o t.js", "Wrote 1 template to t.js.")]
    public void A_run_on_a_terminal_ends_with_what_it_did(string call, string line)
    {
        Put("src/a.js", Bare);
        Put("src/b.js", Annotated);
        Put("src/a.html", "<p></p>");
        Put("broken.js", Broken);
        OnScreen = true;
        Assert.EndsWith($"\n{line}\n", "\n" + Run(call.Split(' ')).Error);
    }
}
