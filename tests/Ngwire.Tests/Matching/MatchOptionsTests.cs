using System.Text.RegularExpressions;

namespace Ngwire.Tests.Matching;

public sealed class MatchOptionsTests
{
    private static readonly MatchOptions Controllers = new() { Names = [new(new Regex("Ctrl$"))] };
    private static readonly MatchOptions Macro = new() { Macros = ["DI"] };

    [Theory]
    [InlineData("function ACtrl(a) {}", "ACtrl.$inject = ['a'];\nfunction ACtrl(a) {}")]
    [InlineData("var ACtrl = function (a) {};", "var ACtrl = function (a) {};\nACtrl.$inject = ['a'];")]
    [InlineData("const ACtrl = (a) => {};", "const ACtrl = (a) => {};\nACtrl.$inject = ['a'];")]
    [InlineData("class ACtrl { constructor(a) {} }", "class ACtrl { constructor(a) {} }\nACtrl.$inject = ['a'];")]
    [InlineData("shop.ACtrl = function (a) {};", "shop.ACtrl = function (a) {};\nshop.ACtrl.$inject = ['a'];")]
    [InlineData("var ACtrl = (function () {\n  function _Class(a) {}\n  return _Class;\n})();",
        "var ACtrl = (function () {\n  _Class.$inject = ['a'];\n  function _Class(a) {}\n  return _Class;\n})();")]
    [InlineData("angular.module('m').controller('A', function ACtrl(a) {});", "angular.module('m').controller('A', ['a', function ACtrl(a) {}]);")]
    [InlineData("use(['b', function ACtrl(a) {}]);", null)]
    [InlineData("function helper(a) {} class B { getCtrl(a) {} }", null)]
    public void A_pattern_picks_by_name(string input, string? expected) => AssertAnnotates(Controllers, input, expected);

    [Fact]
    public void A_pattern_keeps_to_its_files()
    {
        MatchOptions options = new() { Names = [new(new Regex("Ctrl$"), path => path == "other.js")] };
        AssertAnnotates(options, "function ACtrl(a) {}", null);
    }

    [Theory]
    [InlineData("registry.page('x', { controller: @ });")]
    [InlineData("this.registry.page('x', { controller: @ });")]
    [InlineData("registry.page('w', {}).other().page('x', { controller: @ });")]
    [InlineData("var alias = registry; alias.page('x', { controller: @ });")]
    [InlineData("import { registry as r } from 'shell'; r.page('x', { controller: @ });")]
    [InlineData("(0, _shell.registry).page('x', { controller: @ });")]
    [InlineData("_registry2.default.page('x', { controller: @ });")]
    [InlineData("angular.module('m').run(['registry', function (r) { r.page('x', { controller: @ }); }]);")]
    public void An_own_site_knows_its_receiver(string code) => AssertAnnotates(new() { Sites = [new("registry.page", 2, "controller")] },
        code.Replace("@", "function (a) {}"), code.Replace("@", "['a', function (a) {}]"));

    [Theory]
    [InlineData("other.page('x', { controller: function (a) {} });")]
    [InlineData("registry.page({ controller: function (a) {} });")]
    [InlineData("registry.page('x', { link: function (a) {} });")]
    [InlineData("angular.module('m').run(['other', function (r) { r.page('x', { controller: function (a) {} }); }]);")]
    public void An_own_site_leaves_other_calls(string code) => AssertAnnotates(new() { Sites = [new("registry.page", 2, "controller")] }, code, null);

    [Theory]
    [InlineData("task", null, "task(@);")]
    [InlineData("shell.jobs.add", null, "shell.jobs.add(@);")]
    [InlineData("task", "resolve.*", "task({ resolve: { one: @, two: @ } });")]
    [InlineData("task", "tabs.*.controller", "task({ tabs: [{ controller: @ }] });")]
    [InlineData("app.task", null, "app.task(@); app.controller('A', ['$q', function ($q) {}]).run(@);")]
    public void An_own_site_follows_its_path(string call, string? property, string code) => AssertAnnotates(
        new() { Sites = [new(call, 1, property)] }, code.Replace("@", "function (a) {}"), code.Replace("@", "['a', function (a) {}]"));

    [Theory]
    [InlineData("a..b", 1, null)]
    [InlineData("a.b()", 1, null)]
    [InlineData("a.b", 0, null)]
    [InlineData("a.b", 1, "tabs[0]")]
    public void A_malformed_site_is_refused(string call, int argument, string? property) =>
        Assert.ThrowsAny<ArgumentException>(() => new InjectionSite(call, argument, property));

    [Fact]
    public void A_matcher_sees_each_function()
    {
        var seen = new List<string>();
        var matcher = FunctionMatcher.Where(function =>
        {
            seen.Add($"{function.Path} {function.Range} {string.Join('/', function.Names)}({string.Join(',', function.Parameters)})");
            return function.Text.Contains("job", StringComparison.Ordinal);
        });
        const string Code = "var a = function b(c) {};\nclass D { constructor(job) {} }";
        Assert.Equal(Code + "\nD.$inject = ['job'];", Run(new() { Matchers = [matcher] }, Code).Text);
        Assert.Equal(["a.js 8..24 b/a(c)", "a.js 26..57 D(job)"], seen);
    }

    [Theory]
    [InlineData("x = DI(function (a, b) {});", "x = ['a', 'b', function (a, b) {}];")]
    [InlineData("x = DI(function () {});", "x = [function () {}];")]
    [InlineData("x = DI /* ( */ ((a => a), /* ) */);", "x = ['a', (a => a)];")]
    [InlineData("x = DI(A); function A(a) {}", "x = ['a', A]; function A(a) {}")]
    [InlineData("x = DI(['b', function (a) {}]);", "x = (['b', function (a) {}]);")]
    [InlineData("x = DI(function ($DI$, a) { 'ngInject'; });", "x = ['a', function (a) { 'ngInject'; }];")]
    [InlineData("angular.module('m').directive('d', DI(function (a) { return { controller: function (b) {} }; }));",
        "angular.module('m').directive('d', ['a', function (a) { return { controller: ['b', function (b) {}] }; }]);")]
    [InlineData("function f(DI) { return DI(function (a) {}); }", null)]
    [InlineData("x.DI(function (a) {});", null)]
    public void A_macro_becomes_the_array_form(string input, string? expected) => AssertAnnotates(Macro, input, expected);

    [Theory]
    [InlineData("x = DI(unknown);")]
    [InlineData("x = DI();")]
    [InlineData("x = DI(function (a) {}, 1);")]
    public void A_macro_that_cannot_be_expanded_is_reported(string code)
    {
        var result = Run(Macro, code);
        Assert.Equal((code, "unexpanded-macro"), (result.Text, Assert.Single(result.Diagnostics).Code));
    }

    [Theory]
    [InlineData("use(function ($DI$, a) {});", "use(['a', function (a) {}]);")]
    [InlineData("use(function ($DI$) {});", "use(function () {});")]
    [InlineData("use(function ($DI$,) {});", "use(function () {});")]
    [InlineData("use($DI$ => 1);", "use(() => 1);")]
    [InlineData("use(($DI$, /* , */ a) => 1);", "use(['a', (/* , */ a) => 1]);")]
    [InlineData("use(['b', function ($DI$, a) {}]);", "use(['b', function (a) {}]);")]
    [InlineData("class A { constructor($DI$, a) {} }", "class A { constructor(a) {} }\nA.$inject = ['a'];")]
    [InlineData("use(function (a, $DI$) {});", null)]
    [InlineData("use(function ($DI$, a) { return $DI$; });", null)]
    public void A_marker_parameter_is_dropped(string input, string? expected) => AssertAnnotates(new(), input, expected);

    [Fact]
    public void Removing_leaves_both_markers()
    {
        const string Code = "x = DI(function (a) {}); y = function ($DI$, a) {};";
        Assert.Equal(Code, Run(Macro, Code, AnnotateMode.Remove).Text);
    }

    private static AnnotateResult Run(MatchOptions matching, string code, AnnotateMode mode = AnnotateMode.Add) =>
        Annotator.Annotate(new("a.js", code), new() { Matching = matching, SingleQuotes = true, Mode = mode }, TestContext.Current.CancellationToken);

    private static void AssertAnnotates(MatchOptions matching, string input, string? expected)
    {
        var result = Run(matching, input);
        Assert.Equal(expected ?? input, result.Text);
        Assert.Empty(result.Diagnostics);
        Assert.Equal(result.Text, Run(matching, result.Text).Text);
    }
}
