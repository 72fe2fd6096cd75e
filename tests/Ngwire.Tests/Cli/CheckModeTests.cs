namespace Ngwire.Tests.Cli;

public sealed class CheckModeTests : CliTest
{
    [Theory]
    [InlineData("")]
    [InlineData("--write")]
    [InlineData("-o out --sourcemap-file")]
    public void It_lists_what_would_change_and_writes_nothing(string flags)
    {
        Put("src/a.js", Bare);
        Put("src/b.js", Annotated);
        var ran = Annotate($"src --check {flags}");
        Assert.Equal((1, Path.Join("src", "a.js") + "\n"), (ran.Status, ran.Output));
        Assert.Contains("error would-change: 1 file would change.", ran.Error);
        Assert.Equal(("src/a.js src/b.js", Bare), (Tree("."), File.ReadAllText("src/a.js")));
    }

    [Fact]
    public void It_is_silent_when_nothing_would_change()
    {
        Put("a.js", Annotated);
        Assert.Equal("", Succeed("a.js --check").Output);
        Assert.Equal(1, Annotate("a.js --check --remove").Status);
    }

    [Fact]
    public void With_diff_it_shows_the_changes_and_still_fails()
    {
        Put("a.js", Bare);
        var ran = Annotate("a.js --check --diff");
        Assert.Equal((1, Succeed("a.js --diff").Output), (ran.Status, ran.Output));
    }
}
