using System.Text.RegularExpressions;
using Ngwire.Analysis;
using Ngwire.Syntax;
using Ngwire.Tests.Annotate;

namespace Ngwire.Tests.Flow;

/// <summary>Cost is counted in solver steps, which do not depend on the machine.</summary>
public sealed class ScaleTests
{
    private const int Size = 1000;
    private const string App = "const app = angular.module('a', []);\n";

    // In each project, function `f7` takes the service `s7`.
    private static readonly Dictionary<string, Func<int, List<SourceFile>>> Projects = new()
    {
        ["barrel of named exports"] = size => Barrel(size, i => $"export {{ f{i} }} from './f{i}';", ImportEach(size)),
        ["barrel registered in a loop"] = size => Barrel(size, i => $"export {{ f{i} }} from './f{i}';",
            $"import * as all from './index';\n{App}Object.keys(all).forEach(name => app.service(name, all[name]));"),
        ["barrel of star exports"] = size => Barrel(size, i => $"export * from './f{i}';", ImportEach(size)),
        ["barrel of star exports in a loop"] = size => Barrel(size, i => $"export * from './f{i}';",
            $"import * as all from './index';\n{App}Object.keys(all).forEach(name => app.service(name, all[name]));"),
        ["registering helper"] = size => Callers(size, "export function use(name, f) { app.service(name, f); }",
            i => $"use('f{i}', f{i});"),
        ["wrapped angular.module"] = size => Callers(size,
            "const real = angular.module;\nangular.module = (name, requires) => requires.some(one => !one) ? null : real(name, requires);",
            i => $"angular.module('m{i}', ['a{i}', 'b{i}']).service('f{i}', f{i});"),
        ["namespace of constructors"] = size =>
        [
            new("app.js", App + "var shop = {};\n" + Lines(size, i =>
                $"function f{i}(s{i}) {{}}\nshop.M{i} = function () {{ this.n = {i}; app.service('f{i}', this.parts{i}); }};\nshop.parts{i} = f{i};")),
        ],
        ["returning helper"] = size => Callers(size, "export function use(f) { return { controller: f }; }",
            i => $"angular.module('a').component('c{i}', use(f{i}));\nuse(function (notInjected) {{}}).controller();"),
    };

    public static TheoryData<string> Names => [.. Projects.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_of_a_thousand_functions_gets_its_own_annotation(string name)
    {
        var results = Annotating.Run(Projects[name](Size));
        Assert.Empty(results.SelectMany(result => result.Diagnostics));
        Assert.Equal(Size, results.Sum(result => result.Added));
        Assert.Equal(Size, results.Sum(result => Regex.Count(result.Text, @"\bf(\d+)\.\$inject = \[""s\1""\];")));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Four_times_the_code_takes_about_four_times_the_steps(string name) =>
        Assert.InRange((double)Steps(Projects[name](Size)) / Steps(Projects[name](Size / 4)), 3, 5);

    [Fact]
    public void A_long_chain_needs_no_stack()
    {
        var result = Annotating.Run($"{App}function v0($log) {{}}\n{Lines(20_000, i => $"var v{i + 1} = v{i};")}app.run(v20000);");
        Assert.StartsWith("v0.$inject = [\"$log\"];", result.Text);
    }

    [Fact]
    public void A_spent_budget_gives_a_warning()
    {
        // Each variable holds all the functions before it, so the sets grow with the square of the text.
        var result = Annotating.Run(App + Lines(2 * Size, i => $"var v{i + 1} = v{i} || function (s) {{}};") + $"app.run(v{2 * Size});");
        Assert.Equal("analysis-incomplete", Assert.Single(result.Diagnostics).Code);
        Assert.DoesNotContain("[\"s\", function", result.Text);
    }

    [Fact]
    public void A_spent_budget_hides_no_annotation()
    {
        var tangle = Lines(4 * Size, i => $"var v{i + 1} = v{i} || function () {{}};") + $"app.run(v{4 * Size});";
        var result = Annotating.Run($"{App}function t(e) {{}}\nt.$inject = ['$log'];\napp.run(t);\n{tangle}");
        Assert.Equal("analysis-incomplete", Assert.Single(result.Diagnostics).Code);
        Assert.False(result.Changed);
    }

    [Theory]
    [InlineData("angular.js")]
    [InlineData("angular.min.js")]
    public void A_copy_of_AngularJS_is_left_alone_and_costs_little(string name)
    {
        List<SourceFile> files =
        [
            new("app.js", App + "app.run(function ($log) {});"),
            new("vendor.js", File.ReadAllText(Repository.PathOf($"node_modules/angular/{name}"))),
        ];
        var results = Annotating.Run(files);
        Assert.Empty(results.SelectMany(result => result.Diagnostics));
        Assert.Equal([1, 0], results.Select(result => result.Added));
        Assert.InRange(Steps(files), 0, 10 * Size);
    }

    [Fact]
    public void A_search_that_strays_into_a_tangle_leaves_the_budget_to_the_app()
    {
        var tangle = Lines(2 * Size, i => $"var v{i + 1} = v{i} || function () {{}};");
        var result = Annotating.Run($"{App}{tangle}function use(f) {{ app.run(f); }}\nuse(v{2 * Size});\napp.run(function ($log) {{}});");
        Assert.Equal("analysis-incomplete", Assert.Single(result.Diagnostics).Code);
        Assert.EndsWith("app.run([\"$log\", function ($log) {}]);", result.Text);
    }

    private static long Steps(List<SourceFile> files) =>
        new Analyser(new()).Start(files.Select(file => ParsedFile.Of(file).Bound!), TestContext.Current.CancellationToken)
            .Flow.Solver.Steps;

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    private static string ImportEach(int size) => App + Lines(size, i => $"import {{ f{i} }} from './index';\napp.service('f{i}', f{i});");

    private static List<SourceFile> Barrel(int size, Func<int, string> export, string app) =>
    [
        new("app.js", app),
        new("index.js", Lines(size, export)),
        .. Enumerable.Range(0, size).Select(i => new SourceFile($"f{i}.js", $"export function f{i}(s{i}) {{}}\n")),
    ];

    private static List<SourceFile> Callers(int size, string helper, Func<int, string> call) =>
    [
        new("helper.js", App + helper),
        .. Enumerable.Range(0, size).Select(i =>
            new SourceFile($"f{i}.js", $"import {{ use }} from './helper';\nfunction f{i}(s{i}) {{}}\n{call(i)}\n")),
    ];
}
