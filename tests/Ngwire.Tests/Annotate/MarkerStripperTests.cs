using Ngwire.Annotate;

namespace Ngwire.Tests.Annotate;

public sealed class MarkerStripperTests
{
    private const string Registered = "\nangular.module('app', []).service('s', S);\n";

    [Theory]
    [InlineData("/* @ngInject */\nfunction S(a) {}", "function S(a) {}")]
    [InlineData("x();\r\n\t// @ngInject\r\n\tfunction S(a) {}", "x();\r\n\tfunction S(a) {}")]
    [InlineData("/**\n * @ngInject\n */\nfunction S(a) {}", "function S(a) {}")]
    [InlineData("/**\n * Stock.\n * @ngInject,\n * @param a\n */\nfunction S(a) {}", "/**\n * Stock.\n * @param a\n */\nfunction S(a) {}")]
    [InlineData("/** Stock.\n * @ngInject */\nfunction S(a) {}", "/** Stock.\n * */\nfunction S(a) {}")]
    [InlineData("/** @ngInject\n * Stock.\n */\nfunction S(a) {}", "/**\n * Stock.\n */\nfunction S(a) {}")]
    [InlineData("/** @constructor @ngInject */\nfunction S(a) {}", "/** @constructor */\nfunction S(a) {}")]
    [InlineData("// @ngInject for the router\nfunction S(a) {}", "// for the router\nfunction S(a) {}")]
    [InlineData("var S = /*@ngInject*/ function (a) {};", "var S = function (a) {};")]
    [InlineData("var S = (() => { return/*@ngInject*/function (a) {}; })();", "var S = (() => { return function (a) {}; })();")]
    [InlineData("var S = /* @ngInject */ /* @ngInject */ function (a) { 'ngInject'; };", "var S = function (a) { };")]
    [InlineData("class S {\n  constructor(a) {\n    'ngInject';\n    a();\n  }\n}", "class S {\n  constructor(a) {\n    a();\n  }\n}")]
    [InlineData("function S(a) { \"ngInject\"\n  'use strict'\n}", "function S(a) {\n  'use strict'\n}")]
    [InlineData("function S(a) {\n  'ngInject'; // why\n}", "function S(a) {\n  // why\n}")]
    [InlineData("function S(a) {\n  a()\n  'ngInject';\n  [a].map(f)\n}", "function S(a) {\n  a()\n  ;\n  [a].map(f)\n}")]
    [InlineData("var S = ngInject(function (a) {});", "var S = function (a) {};")]
    [InlineData("var S = ngInject((0, function (a) {}));", "var S = ((0, function (a) {}));")]
    [InlineData("var S = ngInject(/* why */ function (a) {});", "var S = (/* why */ function (a) {});")]
    [InlineData("function S(a) {}\n// @ngInject\nstart();", "function S(a) {}\nstart();")]
    [InlineData("window.S = /* @ngInject */ function () {};", "window.S = function () {};")]
    public void A_needless_marker_goes_and_nothing_else(string before, string after) =>
        Assert.Equal(after + Registered, Strip(before + Registered).Text);

    [Theory]
    [InlineData("window.hook = /* @ngInject */ function (fromServer) {};", "sees no way")]
    [InlineData("/* @ngInject */ function f(a) {} f.$inject = ['a'];", "sees no way")]
    [InlineData("window.view = { templateUrl: 'a', controller: /* @ngInject */ function (a) {} };", "only a guess")]
    [InlineData("/* @ngInject */ function f(a) {} angular.module('b').run(['a', f]);", "no annotation of its own")]
    [InlineData("import f from './elsewhere'; window.hook = ngInject(f);", "outside the inputs")]
    [InlineData("function S(a) {} ngInject(S);", "reshaping")]
    public void A_marker_that_matters_stays_and_says_why(string code, string reason)
    {
        var result = Strip(code + Registered);
        Assert.False(result.Changed);
        Assert.Contains(reason, Assert.Single(result.Diagnostics).Message);
    }

    [Theory]
    [InlineData("/* @ngNoInject */ function S(a) {}")]
    [InlineData("function S(a) { 'ngNoInject'; }")]
    [InlineData("/** @ngInject\n @ngNoInject */ function S(a) {}")]
    [InlineData("// We wrote @ngInject here once.\nfunction S(a) { return ['ngInject', '/* @ngInject */']; }")]
    [InlineData("// /* @ngInject */\n// function Old(a) {}\nfunction S($DI$, a) {}")]
    public void Other_text_stays(string code) => Assert.False(Strip(code + Registered).Changed);

    [Theory]
    [InlineData("/* @ngInject */ function f(a) { 'ngInject'; }", "function f(a) { 'ngInject'; }")]
    [InlineData(
        "/* @ngInject */ function f($provide) { $provide.factory('a', /* @ngInject */ function (b) {}); }",
        "/* @ngInject */ function f($provide) { $provide.factory('a', function (b) {}); }")]
    public void Of_markers_that_stand_in_for_each_other_one_stays(string before, string after)
    {
        Assert.Equal(after + Registered, Strip(before + Registered).Text);
        Assert.False(Strip(after + Registered).Changed);
    }

    [Theory]
    [InlineData("app.js", true)]
    [InlineData("app.spec.js", false)]
    public void A_site_in_another_file_counts_unless_that_is_a_test(string path, bool goes)
    {
        SourceFile[] files = [new("s.js", "export function S(a) { 'ngInject'; }"), new(path, "import { S } from './s';" + Registered)];
        Assert.Equal(goes, new MarkerStripper(files, new AnnotateOptions()).Strip("s.js").Changed);
    }

    [Fact]
    public void A_page_keeps_all_but_its_needless_markers()
    {
        const string Kept = "</script><p>/* @ngInject */</p><script>/* @ngInject */ function f(b) {}</script>";
        var page = $"<script>function S(a) {{ 'ngInject'; }}{Registered}{Kept}";
        Assert.Equal($"<script>function S(a) {{ }}{Registered}{Kept}", Strip(page, "a.html").Text);
    }

    [Fact]
    public void A_marker_whose_removal_breaks_the_syntax_stays_alone()
    {
        const string Kept = "var x = 1 /*\n@ngInject\n*/ function S(a) {}";
        Assert.Equal($"function f() {{ }}\n{Kept}{Registered}", Strip($"function f() {{ 'ngInject'; }}\n{Kept}{Registered}").Text);
    }

    private static AnnotateResult Strip(string text, string path = "a.js") =>
        new MarkerStripper([new SourceFile(path, text)], new AnnotateOptions()).Strip(path);
}
