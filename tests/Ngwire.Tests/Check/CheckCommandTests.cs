using System.Text.Json.Nodes;
using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Check;

public sealed class CheckCommandTests : CliTest
{
    private const string Module = "angular.module('app', []).value('limit', 5);\n";
    private const string Slip = "angular.module('app').run(['limt', function (limit) {}]);";

    [Fact]
    public void A_finding_has_a_place_the_line_and_a_cure()
    {
        Put("app.js", Module + Slip);
        var ran = Run("check", "app.js");
        Assert.Equal((1, "", $"""
            app.js:2:28: error unknown-dependency: Nothing provides `limt`.
              2 | {Slip}
                |                            ^
              help: Did you mean `limit`?
            1 error, 0 warnings and 0 infos in 1 script and 0 templates.

            """), (ran.Status, ran.Output, ran.Error));
    }

    [Theory]
    [InlineData("text", "")]
    [InlineData("msbuild", "")]
    [InlineData("json", "[]\n")]
    public void A_sound_app_gives_nothing(string format, string output)
    {
        Put("app.js", Module);
        var ran = Run("check", "app.js", "--format", format);
        Assert.Equal((0, output, ""), (ran.Status, ran.Output, ran.Error));
    }

    [Fact]
    public void Json_lists_the_findings_on_standard_output()
    {
        Put("app.js", Module + Slip);
        var ran = Run("check", "app.js", "--format", "json");
        Assert.Equal((1, ""), (ran.Status, ran.Error));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(ran.Output), JsonNode.Parse("""
            [{ "code": "unknown-dependency", "severity": "error", "file": "app.js", "line": 2, "column": 28,
               "message": "Nothing provides `limt`.", "help": "Did you mean `limit`?" }]
            """)), ran.Output);
    }

    [Fact]
    public void An_msbuild_finding_is_one_line()
    {
        Put("app.js", Module + Slip.Replace("limt", "lim\\nit"));
        var ran = Run("check", "app.js", "--format", "msbuild");
        Assert.Equal((1, "app.js(2,28): error unknown-dependency: Nothing provides `lim it`. Did you mean `limit`?\n"), (ran.Status, ran.Output));
    }

    [Theory]
    [InlineData(Slip + " // ngwire-ignore", 0)]
    [InlineData(Slip + " // ngwire-ignore redefined, unknown-dependency -- a plugin has it", 0)]
    [InlineData("  /* ngwire-ignore unknown-dependency */\r\n" + Slip, 0)]
    [InlineData("/* ngwire-ignore */ " + Slip, 0)]
    [InlineData(Slip + " // ngwire-ignore redefined", 1)]
    [InlineData("// ngwire-ignore\n\n" + Slip, 1)]
    [InlineData("var a; // ngwire-ignore\n" + Slip, 1)]
    [InlineData(Slip + " '// ngwire-ignore';", 1)]
    [InlineData(Slip + " // Why not ngwire-ignore", 1)]
    public void A_comment_silences_one_line(string code, int status)
    {
        Put("app.js", Module + code);
        Assert.Equal(status, Run("check", "app.js").Status);
    }

    [Theory]
    [InlineData("""{ "severity": { "unknown-dependency": "warning" } }""", 0, "warning unknown-dependency")]
    [InlineData("""{ "severity": { "unknown-dependency": "off" } }""", 0, "^$")]
    [InlineData("""{ "ignore": ["unknown-dependency"] }""", 0, "^$")]
    [InlineData("""{ "severity": { "unknown-dependancy": "off" } }""", 2, "Did you mean `unknown-dependency`")]
    [InlineData("""{ "severity": { "redefined": 1 } }""", 2, "ngwire.json:1:.* must be \"error\"")]
    public void Settings_change_severities(string section, int status, string error)
    {
        Put("app.js", Module + Slip);
        Put("ngwire.json", $$"""{ "check": {{section}} }""");
        var ran = Run("check", "app.js");
        Assert.Equal(status, ran.Status);
        Assert.Matches(error, ran.Error);
    }

    [Theory]
    [InlineData("--ignore", "unknown-dependency", 0)]
    [InlineData("--ignore", "syntax-error", 2)]
    [InlineData("--format", "xml", 2)]
    [InlineData("--lib", "nowhere.js", 2)]
    public void Flags_are_checked(string flag, string value, int status)
    {
        Put("app.js", Module + Slip);
        Assert.Equal(status, Run("check", "app.js", flag, value).Status);
    }

    [Fact]
    public void The_annotate_section_describes_the_app()
    {
        Put("src/app.js", "import { start } from '@/start'; angular.module('app', []).run(start);");
        Put("src/start.js", "export function start($log) {}");
        Put("ngwire.json", """{ "annotate": { "inputs": "src", "output": "dist", "alias": { "@": "src" } } }""");
        Assert.Matches(@"^src.start\.js\(1,8\): error missing-annotation", Run("check", "--format", "msbuild").Output);
        Assert.False(Directory.Exists("dist"));
    }

    [Fact]
    public void Macros_count_as_they_do_for_annotate()
    {
        Put("app.js", "angular.module('app', []).run(DI(function ($logg) {}));");
        Put("ngwire.json", """{ "annotate": { "macros": ["DI"] } }""");
        Assert.Contains("Nothing provides `$logg`", Run("check", "app.js").Error);
    }

    [Theory]
    [InlineData("function ($DI$, $log) {}", "")]
    [InlineData("['$log', function ($DI$, $log) { $log.info(); }]", "")]
    [InlineData("function ($log, $DI$) {}", "Nothing provides `$DI$`")]
    public void A_first_marker_parameter_is_no_dependency(string block, string message)
    {
        Put("app.js", $"angular.module('app', []).run({block});");
        var errors = Run("check", "app.js", "--ignore", "missing-annotation").Error;
        Assert.Equal(message.Length == 0, errors.Length == 0);
        Assert.Contains(message, errors);
    }

    [Theory]
    [InlineData("var needs = []; needs.push(vendor.name); angular.module('app', needs)")]
    [InlineData("var needs = []; needs[0] = vendor.name; angular.module('app', needs)")]
    [InlineData("angular.module('app', ['ng'].concat(vendor.names))")]
    [InlineData("angular.module('app', [...vendor.names])")]
    [InlineData("angular.module('app', []).requires.push('charts'); angular.module('app')")]
    [InlineData("angular.bootstrap(document, ['app', vendor.name]); angular.module('app', [])")]
    [InlineData("angular.module('app', []).value(vendor.values)")]
    public void What_cannot_be_named_may_provide_anything(string start)
    {
        Put("app.js", start + ".run(['plot', function (plot) {}]);");
        Assert.Matches(@"^1 name not checked, since .*: plot\.\n0 errors, 0 warnings and 0 infos", Run("check", "app.js").Error);
    }

    [Fact]
    public void An_excluded_folder_can_be_a_library()
    {
        Put("app.js", "angular.module('app', ['charts']).run(['plot', 'nowhere', function () {}]);");
        Put("vendor/charts.js", "angular.module('charts', []).factory('plot', function ($log) {});");
        Assert.Matches("^[^\n]*`nowhere`[^\n]*\n$", Run("check", ".", "--exclude", "vendor", "--lib", "vendor", "--format", "msbuild").Output);
    }

    [Fact]
    public void A_broken_file_is_reported_and_may_define_anything()
    {
        Put("app.js", Module + "angular.module('app').run(['cart', function (cart) {}]).config(['$http', function ($http) {}]);");
        Put("cart.js", Broken);
        var findings = JsonNode.Parse(Run("check", ".", "--format", "json").Output)!.AsArray();
        Assert.Equal(["wrong-phase", "syntax-error"], findings.Select(finding => (string?)finding!["code"]));
    }

    [Fact]
    public void An_imported_module_of_angular_is_known()
    {
        Put("app.js", "import route from 'angular-route'; angular.module('app', [route]).run(['$route', 'nowhere', function () {}]);");
        Assert.Matches("^[^\n]*`nowhere`[^\n]*\n$", Run("check", ".", "--format", "msbuild").Output);
    }

    [Fact]
    public void The_library_refuses_an_unknown_code() => Assert.Throws<ArgumentException>(() =>
        Checker.Check([], new CheckOptions { Ignore = ["typo"] }, TestContext.Current.CancellationToken));
}
