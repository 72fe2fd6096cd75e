using System.Text;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Tests.Cli;

public sealed class AnnotateCommandTests : CliTest
{
    private const string Stale = "angular.module(\"a\").run([\"$http\", function ($log) {}]);\n";
    private const string ShortForm = "app.controller(\"c\", function ($log) {});\n";

    [Theory]
    [InlineData("", Bare, Annotated)]
    [InlineData("-a", Bare, Annotated)]
    [InlineData("-r", Annotated, Bare)]
    [InlineData("-r", Stale, Stale)]
    [InlineData("-r --force", Stale, Bare)]
    [InlineData("-ar --force", Stale, Annotated)]
    [InlineData("--add --remove --force", Stale, Annotated)]
    [InlineData("--explicit-only", Bare, Bare)]
    [InlineData("--single_quotes", Bare, "angular.module(\"a\").run(['$log', function ($log) {}]);\n")]
    [InlineData("--regexp ^other$", ShortForm, ShortForm)]
    [InlineData("--regexp ^app$", ShortForm, "app.controller(\"c\", [\"$log\", function ($log) {}]);\n")]
    public void Flags_reach_the_annotator(string flags, string input, string expected)
    {
        Input = Encoding.UTF8.GetBytes(input);
        var ran = Annotate($"{flags} -");
        Assert.Equal((0, expected), (ran.Status, ran.Output));
    }

    [Fact]
    public void Rename_takes_pairs_in_one_string()
    {
        Put("a.js", Bare);
        Assert.Equal(Stale, Run("annotate", "--rename", " x y  $log $http ", "a.js").Output);
    }

    [Theory]
    [InlineData("ngwire.json", """{ "annotate": { "mode": "remove" } }""", "", Annotated, Bare)]
    [InlineData("ngwire.json", """{ "annotate": { "mode": "remove" } }""", "-a", Bare, Annotated)]
    [InlineData("ngwire.json", """{ "annotate": { "rename": { "$log": "$http" } } }""", "", Bare, Stale)]
    [InlineData("ng-annotate-config.json", """{ "remove": true }""", "", Annotated, Bare)]
    [InlineData("ng-annotate-config.json", """{ "add": true, "remove": true }""", "--force", Stale, Annotated)]
    [InlineData("ng-annotate-config.json", """{ "rename": "$log $http" }""", "", Bare, Stale)]
    [InlineData("ng-annotate-config.json", """{ "rename": [{ "from": "$log", "to": "$http" }] }""", "", Bare, Stale)]
    [InlineData("ng-annotate-config.json", """{ "regexp": "^$" }""", "", ShortForm, ShortForm)]
    public void Settings_reach_the_annotator(string file, string json, string flags, string input, string expected)
    {
        Put(file, json);
        Put("a.js", input);
        Assert.Equal(expected, Annotate($"a.js {flags}").Output);
    }

    [Theory]
    [InlineData("--write", "src")]
    [InlineData("-o out", "out")]
    public void A_syntax_error_leaves_its_file_alone_and_the_others_are_done(string destination, string folder)
    {
        Put("src/bad.js", Broken);
        Put("src/good.js", Bare);
        PutPlain("src/plain.js");
        var ran = Annotate($"src {destination}");
        Assert.Equal(1, ran.Status);
        Assert.StartsWith($"{Path.Join("src", "bad.js")}:2:9: error syntax-error: ", ran.Error);
        Assert.Contains("\n  2 | var x = ;\n    |         ^\n  help: ", ran.Error);
        Assert.Equal([Broken, Annotated, Plain], Tree(folder).Split(' ').Select(name => File.ReadAllText(Path.Join(folder, name))));
    }

    [Theory]
    [InlineData("a.js")]
    [InlineData("a.js -o b.js")]
    public void A_single_input_with_an_error_yields_no_output(string args)
    {
        Put("a.js", Broken);
        var ran = Annotate(args);
        Assert.Equal((1, "", "a.js"), (ran.Status, ran.Output, Tree(".")));
    }

    [Theory]
    [InlineData("utf-8", "é😀")]
    [InlineData("utf-16", "é😀")]
    [InlineData("utf-16BE", "é😀")]
    [InlineData("windows-1251", "Привет")]
    [InlineData("shift_jis", "日本語")]
    public void Every_byte_outside_the_edits_survives(string name, string letters)
    {
        var encoding = FileEncoding.CodePage(name)!;
        byte[] Save(string code) => [.. encoding.GetPreamble(), .. encoding.GetBytes($"#!/usr/bin/env node\r\n// {letters}\r\n{code}")];
        Put("a.js", Save(Bare));
        Assert.Equal(Save(Annotated), Succeed("a.js").Bytes);
        Succeed("a.js --write");
        Assert.Equal(Save(Annotated), File.ReadAllBytes("a.js"));
    }

    [Fact]
    public void A_wrong_guess_of_the_code_page_points_to_the_flag()
    {
        var encoding = FileEncoding.CodePage("shift_jis")!;
        Put("a.js", encoding.GetBytes("var s = '表';\n" + Bare));
        Assert.Contains("--encoding", Annotate("a.js").Error);
        Assert.Equal(encoding.GetBytes("var s = '表';\n" + Annotated), Succeed("a.js --encoding shift_jis").Bytes);
    }

    [Fact]
    public void Diff_shows_the_changed_files_and_writes_nothing()
    {
        Put("src/a.js", Bare);
        PutPlain("src/b.js");
        Assert.Equal($"--- a/src/a.js\n+++ b/src/a.js\n@@ -1,1 +1,1 @@\n-{Bare}+{Annotated}", Succeed("src --diff --write").Output);
        Assert.Equal(Bare, File.ReadAllText("src/a.js"));
        OnScreen = true;
        Assert.Contains("\e[32m+angular", Annotate("src --diff").Output);
    }

    [Theory]
    [InlineData("", "../src/a.js")]
    [InlineData("--sourceroot /app", "/app/src/a.js")]
    public void A_map_file_leads_back_to_the_source(string flags, string source)
    {
        Put("src/a.js", Bare);
        Succeed($"src -o out --sourcemap-file {flags}");
        Assert.Equal(Annotated + "//# sourceMappingURL=a.js.map\n", File.ReadAllText("out/a.js"));
        var map = SourceMapReader.Read(File.ReadAllText("out/a.js.map"));
        var found = map.Find(0, Annotated.IndexOf("function", StringComparison.Ordinal))!.Value;
        Assert.Equal((source, Bare.IndexOf("function", StringComparison.Ordinal)), (map.Sources[found.Source].Url, found.SourceColumn));
    }

    [Fact]
    public void Stats_go_to_standard_error()
    {
        Put("a.js", Bare);
        PutPlain("b.js");
        Assert.Matches(@"^\[\d+ ms\] files: 2, changed: 1, annotations added: 1, removed: 0\n$", Annotate(". --write --stats").Error);
    }

    [Fact]
    public void A_pattern_that_never_ends_is_a_wrong_call()
    {
        Put("a.js", new string('a', 64) + "_.controller(\"c\", function ($log) {});");
        var ran = Annotate(@"a.js --regexp ^(a|aa)+\1$");
        Assert.Equal(2, ran.Status);
        Assert.Contains("takes too long", ran.Error);
    }
}
