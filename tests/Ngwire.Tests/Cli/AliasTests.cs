namespace Ngwire.Tests.Cli;

public sealed class AliasTests : CliTest
{
    public AliasTests()
    {
        Put("src/app.js", "import a from '@lib/a';\nimport b from 'b';\nangular.module('m').run(a).run(b);\n");
        Put("src/lib/a.js", "export default function a($log) {}\n");
        Put("src/x=y.js", "export default function b($q) {}\n");
    }

    [Fact]
    public void The_flag_may_be_repeated()
    {
        Succeed("src --write --alias @lib=src/lib --alias b=src/x=y.js");
        Assert.StartsWith("a.$inject = [\"$log\"];", File.ReadAllText("src/lib/a.js"));
        Assert.StartsWith("b.$inject = [\"$q\"];", File.ReadAllText("src/x=y.js"));
    }

    [Fact]
    public void Paths_in_a_file_start_from_it()
    {
        Put("ngwire.json", """{ "annotate": { "alias": { "@lib": "src\\lib" } } }""");
        Directory.SetCurrentDirectory("src");
        Assert.Contains("the import `b` leads nowhere", Annotate(". --write --no-signatures").Error);
        Assert.StartsWith("a.$inject = [\"$log\"];", File.ReadAllText("lib/a.js"));
    }

    [Theory]
    [InlineData("@lib", "has no path")]
    [InlineData("@lib=", "has no path")]
    [InlineData("=src", "has no name")]
    [InlineData("@lib/*=src/lib/*", "has a wildcard")]
    public void A_faulty_flag_is_a_wrong_call(string alias, string message)
    {
        var ran = Annotate($"src --diff --alias {alias}");
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains(message, ran.Error);
    }

    [Theory]
    [InlineData("""["a=b"]""", "1:26", "must be an object")]
    [InlineData("""{ "a": 1 }""", "1:33", "must be a path")]
    [InlineData("""{ "a/*": "b" }""", "1:28", "has a wildcard")]
    public void A_faulty_key_is_shown_in_its_place(string value, string place, string message)
    {
        Put("ngwire.json", $$"""{ "annotate": { "alias": {{value}} } }""");
        var ran = Annotate("src --diff");
        Assert.StartsWith($"ngwire.json:{place}: error invalid-settings: ", ran.Error);
        Assert.Contains(message, ran.Error);
    }
}
