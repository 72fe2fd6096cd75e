using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Matching;

public sealed class MatchCommandTests : CliTest
{
    private const string Named = "function ACtrl(a) {}\n";

    [Fact]
    public void Patterns_in_the_settings_keep_to_their_files()
    {
        Put("ngwire.json", """{ "annotate": { "matchNames": [{ "files": "src/pages/**", "names": ["^B", "Ctrl$"] }] } }""");
        Put("src/pages/a.js", Named);
        Put("src/b.js", Named);
        Directory.SetCurrentDirectory("src");
        Succeed(". --write");
        Assert.Equal(("ACtrl.$inject = [\"a\"];\n" + Named, Named), (File.ReadAllText("pages/a.js"), File.ReadAllText("b.js")));
    }

    [Fact]
    public void A_slow_pattern_times_out()
    {
        Put("a.js", $"function {new string('a', 60)}_(b) {{}}");
        var ran = Annotate("a.js --match-name ^(a|aa)+\\1$");
        Assert.Equal((2, ""), (ran.Status, ran.Output));
        Assert.Contains("takes too long", ran.Error);
    }

    [Theory]
    [InlineData("""{ "matchNames": [{ "names": ["("] }] }""", "1:44", "Not enough )")]
    [InlineData("""{ "matchNames": [{ "files": "a" }] }""", "1:32", "has no `names`")]
    [InlineData("""{ "matchNames": [{ "name": "a" }] }""", "1:34", "Did you mean `names`?")]
    [InlineData("""{ "sites": [{ "call": "a.b()", "argument": 1 }] }""", "1:37", "names joined by dots")]
    [InlineData("""{ "sites": [{ "call": "a.b", "argument": 0 }] }""", "1:56", "counted from 1")]
    [InlineData("""{ "sites": [{ "call": "a", "argument": 1, "property": "b[]" }] }""", "1:69", "keys joined by dots")]
    [InlineData("""{ "macros": ["a b"] }""", "1:27", "cannot be a macro's name")]
    [InlineData("""{ "dynamic": true }""", "1:17", "has no key `dynamic`")]
    public void A_bad_entry_is_placed(string section, string place, string text)
    {
        Put("ngwire.json", $$"""{ "annotate": {{section}} }""");
        Put("a.js", Named);
        var ran = Annotate("a.js");
        Assert.Equal(2, ran.Status);
        Assert.StartsWith($"ngwire.json:{place}:", ran.Error);
        Assert.Contains(text, ran.Error);
    }

    [Fact]
    public void A_settings_file_runs_no_plugin()
    {
        Put("ng-annotate-config.json", """{ "plugin": ["plugin.js"] }""");
        Put("plugin.js", "throw new Error('ran');");
        Put("a.js", Bare);
        var ran = Annotate("a.js");
        Assert.Equal((0, Annotated), (ran.Status, ran.Output));
        Assert.Contains("ignored-plugin", ran.Error);
    }

    [Theory]
    [InlineData("exports.init = () => {};\nexports.match = (node) => node.no.such;", "plugin.js:2:", "on `a.js`")]
    [InlineData("let ctx;\nexports.init = (given) => { ctx = given; };\nexports.match = () => ctx.matchProp('a');", "plugin.js:3:", "on `a.js`")]
    [InlineData("#!/usr/bin/env node\nrequire('fs');", "plugin.js:2:1:", "require is not defined")]
    [InlineData("\n\nvar = 1;", "plugin.js:3:5:", "Unexpected token")]
    [InlineData("\nthrow 'plain';", "plugin.js:2:", "plain")]
    [InlineData("exports.match = () => {};", "plugin.js: ", "`init` and `match`")]
    public void A_failing_plugin_is_placed_and_nothing_is_written(string plugin, string place, string text)
    {
        Put("plugin.js", plugin);
        Put("a.js", Bare);
        var ran = Annotate("a.js --write --plugin plugin.js");
        Assert.Equal((1, Bare), (ran.Status, File.ReadAllText("a.js")));
        Assert.StartsWith(place, ran.Error);
        Assert.Contains(text, ran.Error);
    }

    [Fact]
    public void A_missing_plugin_is_a_wrong_call()
    {
        Put("a.js", Bare);
        Assert.Equal(2, Annotate("a.js --plugin none.js").Status);
    }
}
