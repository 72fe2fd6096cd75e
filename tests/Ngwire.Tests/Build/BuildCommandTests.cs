using System.Runtime.Versioning;
using System.Text.RegularExpressions;
using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Build;

public sealed partial class BuildCommandTests : CliTest
{
    private const string Output = "dist/app.js";
    private const string Definition = "angular.module('a', []);\n";

    [GeneratedRegex(@"(?<=// file )\w+")]
    private static partial Regex FileMark { get; }

    private static string Bundle => File.ReadAllText(Output);

    [Fact]
    public void It_writes_a_bundle_a_map_and_a_summary()
    {
        Put("app/app.js", Definition + Bare);
        Put("app/cart.js", "/** @service */\nfunction Cart($http) {}\n");
        Put("app/views/cart.html", "<p></p>");
        Put("app/index.html", "<!DOCTYPE html>\n<html></html>");
        var ran = Build("app");
        Assert.Equal((0, "app.js app.js.map"), (ran.Status, Tree("dist")));
        Assert.Matches(
            @"^Built dist/app.js and its source map in \d+ ms\n  files  2 scripts, 1 template\n  added  1 registration, 2 annotations\n"
            + @"  size   \d+ B of source, \d+ B built, \d+ B gzipped\n$", ran.Error);
        Assert.Contains("angular.module(\"a\").service(\"Cart\",Cart)", Bundle, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("use define plain", "define use plain")]
    [InlineData("plain use other define", "plain other define use")]
    [InlineData("other define use plain", "other define use plain")]
    [InlineData("use needsUse boot define", "define use needsUse boot")]
    [InlineData("foreign define", "foreign define")]
    public void A_definition_goes_before_its_uses_and_otherwise_the_order_holds(string given, string built)
    {
        var sources = new Dictionary<string, string>
        {
            ["define"] = Definition,
            ["use"] = "var app = angular.module('a');",
            ["needsUse"] = "app.value('x', 1);",
            ["boot"] = "angular.bootstrap(document, ['a']);",
            ["foreign"] = "angular.module('elsewhere').value('x', 1);",
            ["other"] = "angular.module('b', ['a']);",
            ["plain"] = Plain,
        };
        Array.ForEach(given.Split(' '), name => Put(name, $"// file {name}\n{sources[name]}"));
        Assert.Equal(0, Build(given + " --minifier none").Status);
        Assert.Equal(built, string.Join(' ', FileMark.Matches(Bundle)));
    }

    [Theory]
    [InlineData("b.js", "\nvar x = ;", "b.js:2:9: error syntax-error")]
    [InlineData("b.js", "\nexport const x = 1;", "b.js:2:1: error needs-bundler")]
    [InlineData("b.js", "var x = require('x');", "b.js:1:9: error needs-bundler")]
    [InlineData("b.js", "module.exports = 1;", "b.js:1:1: error needs-bundler")]
    [InlineData("b.ts", "var x: number;", "b.ts: error needs-bundler")]
    [InlineData("b.js", "\nconst taken = 2;", "b.js:2:7: error invalid-bundle")]
    [InlineData("b.js", "/** @controler */ function B() {}", "b.js:1:5: error unknown-type")]
    [InlineData("b.coffee", "x = 1", "b.coffee: error missing-tool")]
    public void A_failed_build_says_where_and_leaves_the_old_output(string name, string source, string message)
    {
        Put("a.js", "const taken = 1;");
        Put(name, source);
        PutPlain(Output, Output + ".map");
        var ran = Build($"a.js {name} --coffee tools/absent");
        Assert.StartsWith(message + ":", ran.Error, StringComparison.Ordinal);
        Assert.Equal((1, Plain, Plain), (ran.Status, Bundle, File.ReadAllText(Output + ".map")));
    }

    [Theory]
    [InlineData("angular.module('a', []).run(function (clokc) {}).value('clock', 1);", "a.js:1:39: warning unknown-dependency")]
    [InlineData("describe('a', function () {});", "a.js:1:1: warning test-in-bundle")]
    [InlineData("function f() { using file = open(); }", "warning not-minified")]
    public void A_warning_has_its_place_in_the_source_and_does_not_stop_the_build(string source, string message)
    {
        Put("a.js", source);
        var ran = Build("a.js");
        Assert.Contains(message, ran.Error, StringComparison.Ordinal);
        Assert.Equal((0, true), (ran.Status, File.Exists(Output)));
    }

    [Theory]
    [InlineData("{}", "--skip-check")]
    [InlineData("""{ "check": { "lib": "lib.js" } }""", "")]
    public void Findings_can_be_answered_or_skipped(string settings, string flags)
    {
        Put("ngwire.json", settings);
        Put("lib.js", "angular.module('a').value('clock', 1);");
        Put("a.js", "angular.module('a', []).run(function (clock) {});");
        Assert.StartsWith("Built", Build("a.js " + flags).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_step_obeys_its_own_section()
    {
        Put("ngwire.json", """
            { "build": { "inputs": "app", "output": "dist/app.js", "minifier": "none" }, "annotate": { "singleQuotes": true, "mode": "remove" },
              "register": { "byFileName": true }, "templates": { "prefix": "/t/" } }
            """);
        Put("app/app.js", Definition + Bare);
        Put("app/limit.value.js", "var limit = 1;");
        Put("app/a.html", "");
        Assert.Equal(0, Run("build").Status);
        Assert.All(["run(['$log', ", ".value('limit', limit", "'/t/a.html'"], code => Assert.Contains(code, Bundle, StringComparison.Ordinal));
    }

    [Fact]
    public void The_output_is_no_input_of_the_next_build()
    {
        Put("app.js", Definition + Bare);
        Build(".");
        var first = Bundle;
        Build(".");
        Assert.Equal(first, Bundle);
    }

    [Theory(Skip = "The stand-in is a shell script.", SkipType = typeof(CliTest), SkipUnless = nameof(IsUnix))]
    [InlineData("angular.module(\"a\",[]).run(function(n){})", "annotation-lost")]
    [InlineData("angular.module(", "invalid-bundle")]
    [InlineData("", "invalid-bundle")]
    [UnsupportedOSPlatform("windows")]
    public void A_faulty_minifier_is_caught(string minified, string code)
    {
        const string Terser = "node_modules/.bin/terser";
        var map = Convert.ToBase64String("""{"version":3,"sources":["0"],"names":[],"mappings":"AAAA"}"""u8);
        Put(Terser, $"#!/bin/sh\necho '{minified}'\necho '//# sourceMappingURL=data:application/json;base64,{map}'\n");
        File.SetUnixFileMode(Terser, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        Put("a.js", Definition + Bare);
        var ran = Build("a.js --minifier terser");
        Assert.Contains($"error {code}:", ran.Error, StringComparison.Ordinal);
        Assert.Equal((1, false), (ran.Status, File.Exists(Output)));
    }

    [Theory]
    [InlineData("a.js")]
    [InlineData("a.js -o a.js")]
    [InlineData("a.js -o dist/")]
    [InlineData("a.js -o b.js --minifier uglify")]
    [InlineData("absent -o b.js --watch")]
    public void A_wrong_call_writes_nothing(string args)
    {
        Put("a.js", Plain);
        Assert.Equal((2, "a.js"), (Run(["build", .. args.Split(' ')]).Status, Tree(".")));
    }

    private Ran Build(string args) => Run(["build", .. args.Split(' ', StringSplitOptions.RemoveEmptyEntries), "-o", Output]);
}
