namespace Ngwire.Tests.Annotate;

/// <summary>Functions that get <c>$inject</c> through a variable, because they are also called and nothing names them.</summary>
public sealed class TemporaryTests
{
    private const string Helper = "\nfunction both(f) { angular.module('a').run(f); f(); }\n";

    public static TheoryData<string, string> Places => new()
    {
        { "a.js", "both(function (dep) {});" },
        { "a.js", "// @ngInject\nvar read = function (dep) {}, got = angular.injector().invoke(read);" },
        { "a.js", "#!/usr/bin/env node\n'use strict'\nboth(dep => dep)\nboth(dep => dep)" },
        { "a.js", "x(); // On x.\r\n\r\n// On both.\r\n/* More. */ both(a || function (dep) {}, b ? (dep) => 1 : 0);\r\n" },
        { "a.js", "x()\n;[function (dep) {}, function (dep) {}].forEach(both)" },
        { "a.js", "switch (a) { case 1: both(function (dep) {}); break;\n  default:\n    if (a) both(function (dep) {}); }" },
        { "a.js", "function make() { return function (dep) {}; }\nboth(make());\nboth((() => (dep) => 1)());" },
        { "a.js", "class A extends B {\n  field = both((dep) => 1);\n  static { both((dep) => 1); }\n  constructor() {\n    super(both((dep) => 1));\n  }\n}" },
        { "a.js", "var _ngwire1 = 1;\nboth(/* @ngInject */ function (dep) {});" },
        { "a.js", "function use(f) { both(f); log(f.name); }\nuse(function (dep) {});" },
        { "a.ts", "namespace N {\n  export const a = both(((dep: D) => dep) as Maker);\n}" },
        { "a.ts", "function f(a: 1): void;\nfunction f(a = both((dep: D) => {})) {}\nexport = both(<Maker>function (dep: D) {});" },
        { "a.ts", "export function f(a: 1): void;\nexport function f(a = both((dep: D) => {})) {}" },
    };

    [Theory]
    [MemberData(nameof(Places))]
    public void The_form_settles_and_can_be_removed(string path, string code)
    {
        string Run(string text, AnnotateMode mode)
        {
            var result = Annotating.Run([new SourceFile(path, text)], new() { Mode = mode })[0];
            Assert.Empty(result.Diagnostics);
            return result.Text;
        }

        var source = code + Helper;
        var added = Run(source, AnnotateMode.Add);
        Assert.Matches(@"var _ngwire\d[\s\S]*\((_ngwire\d) = .*, (\1(?:\[""""\])?)\.\$inject = \[""dep""\], \2\)", added);
        Assert.Equal(added, Run(added, AnnotateMode.Add));
        Assert.Equal(added, Run(added, AnnotateMode.Rebuild));
        Assert.Equal(source, Run(added, AnnotateMode.Remove));
    }

    [Theory]
    [InlineData("both(((_ngwire1 = (dep) => 1), (_ngwire1.$inject = ['dep']), _ngwire1));", "both((dep) => 1);")]
    [InlineData("both(a || (_ngwire1 = dep => 1, _ngwire1.$inject = ['dep'], _ngwire1));", "both(a || (dep => 1));")]
    [InlineData("both((() => { return _ngwire1 = dep => 1, _ngwire1.$inject = ['dep'], _ngwire1; })());", "both((() => { return dep => 1; })());")]
    public void A_reformatted_form_can_be_removed(string code, string expected) =>
        Assert.Equal(expected + Helper, Annotating.Run($"var _ngwire1;\n{code}{Helper}", new() { Mode = AnnotateMode.Remove }).Text);

    [Fact]
    public void A_rebuild_keeps_apart_two_scripts_that_use_one_name()
    {
        SourceFile[] files = [new("a.js", "both(function (a, b) {});" + Helper), new("b.js", "both(function (a) {});")];
        var added = Annotating.Run(files).ConvertAll(result => new SourceFile(result.Path, result.Text));
        Assert.All(added, file => Assert.StartsWith("var _ngwire1;", file.Text, StringComparison.Ordinal));
        Assert.DoesNotContain(Annotating.Run(added, new() { Mode = AnnotateMode.Rebuild }), result => result.Changed);
    }
}
