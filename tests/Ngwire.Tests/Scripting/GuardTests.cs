using Ngwire.Scripting;
using Ngwire.Scripting.Dynamic;
using Ngwire.Scripting.Plugins;
using Ngwire.Tests.Cli;

namespace Ngwire.Tests.Scripting;

/// <summary>Memory is measured for the whole process, so these run alone.</summary>
[Collection(nameof(CurrentFolder))]
public sealed class GuardTests
{
    private const string Before = "angular['mod' + 'ule']('m')['r' + 'un'](job);\nfunction job(a) {}\n";
    private static readonly Limits Roomy = Limits.Default with { Time = TimeSpan.FromMinutes(2), Megabytes = 32 };

    public static TheoryData<string, string> Runaways => new()
    {
        { "function down() { down(); } down();", "recursed more than 1,000 calls" },
        { "function down() { try { down(); } catch (e) { down(); } } down();", "recursed more than 1,000 calls" },
        { "var kept = []; for (;;) kept.push(new Array(100000).fill(1));", "more than 32 MB" },
        { "new Array(1e9).fill(0);", "more than 32 MB" },
        { "/^(a+)+$/.test('a'.repeat(60) + '!');", "takes too long" },
    };

    [Theory]
    [MemberData(nameof(Runaways))]
    public void A_limit_stops_a_script_and_keeps_what_was_found(string code, string reason)
    {
        var result = Dynamic(Before + code, Roomy);
        var warning = Assert.Single(result.Diagnostics);
        Assert.Equal(("script-limit", Severity.Warning, 1), (warning.Code, warning.Severity, result.Added));
        Assert.Contains(reason, warning.Message);
    }

    [Theory]
    [MemberData(nameof(Runaways))]
    public void A_limit_stops_a_plugin(string code, string reason)
    {
        var error = Plugin(code, Roomy);
        Assert.Equal(("plugin-limit", "plugin.js"), (error.Code, error.Path));
        Assert.Contains(reason, error.Message);
    }

    [Theory]
    [InlineData("for (;;) {}", "5,000,")]
    [InlineData("angular.module('m').config(function () { for (;;) { try { for (;;) {} } catch (e) {} } });", "500,000 steps")]
    public void An_endless_script_is_placed(string code, string reason)
    {
        var result = Dynamic(Before + code, Roomy);
        var warning = Assert.Single(result.Diagnostics);
        Assert.Equal(("script-limit", 3, 1), (warning.Code, warning.Line, result.Added));
        Assert.Contains(reason, warning.Message);
    }

    [Fact]
    public void An_endless_plugin_runs_out_of_time() =>
        Assert.Contains("ran for more than 1 s", Plugin("for (;;) {}", Limits.Default with { Time = TimeSpan.FromSeconds(1) }).Message);

    [Theory]
    [InlineData("var deep = []; for (var i = 0; i < 300000; i++) deep = [deep]; JSON.stringify(deep); throw 1;")]
    [InlineData("var deep = []; for (var i = 0; i < 300000; i++) deep = [deep]; String(deep); throw 1;")]
    [InlineData("eval('['.repeat(1000000));")]
    [InlineData("var self = { get loop() { return this.loop; } }; self.loop;")]
    public void Depth_inside_the_engine_does_not_end_the_process(string code) =>
        Assert.StartsWith("script-", Assert.Single(Dynamic(Before + code, Limits.Default with { Time = Roomy.Time }).Diagnostics).Code);

    [Fact]
    public void Garbage_does_not_count_as_memory() =>
        Assert.Empty(Dynamic("for (var i = 0; i < 200; i++) new Array(100000).fill(i);", Roomy).Diagnostics);

    [Fact]
    public void Nothing_leads_out()
    {
        const string Census = """
            var names = ['require', 'process', 'fetch', 'XMLHttpRequest', 'WebSocket', 'Worker', 'Deno', 'System', 'importNamespace', 'clr', 'clrHelper'];
            throw new Error('present: [' + names.filter(name => Function('return typeof ' + name)() !== 'undefined') + ']');
            """;
        Assert.Contains("present: []", Assert.Single(Dynamic(Census, Roomy).Diagnostics).Message);
        Assert.Contains("present: []", Plugin(Census, Roomy).Message);
    }

    [Fact]
    public void Cancelling_ends_a_plugin()
    {
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));
        var options = new AnnotateOptions { Matching = new() { Matchers = [ScriptMatchers.Plugins(new SourceFile("plugin.js", "for (;;) {}"))] } };
        Assert.Throws<OperationCanceledException>(() => Annotator.Annotate(new("a.js", ""), options, soon.Token));
    }

    private static AnnotateResult Run(string code, FunctionMatcher matcher) =>
        Annotator.Annotate(new("a.js", code), new() { Matching = new() { Matchers = [matcher] } }, TestContext.Current.CancellationToken);

    private static AnnotateResult Dynamic(string code, Limits limits) => Run(code, new DynamicMatcher([], limits));

    private static Diagnostic Plugin(string code, Limits limits) => Assert.Throws<PluginException>(() =>
        Run("x;", new PluginMatcher([new("plugin.js", $"exports.init = () => {{}};\nexports.match = () => {{ {code} }};")], limits))).Diagnostic;
}
