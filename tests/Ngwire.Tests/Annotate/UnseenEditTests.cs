using System.Text.RegularExpressions;

namespace Ngwire.Tests.Annotate;

/// <summary>An edit that the analysis would not see spares it, and gives what a fresh project gives.</summary>
public sealed partial class UnseenEditTests
{
    private const string Home = """
        import { helper } from './helper';
        export const options = { controller: function (word) {} };
        export function Home($scope, words) {
          $scope.title = 'Home';
          $scope.count = 0;
          // HERE
        }
        angular.module('app').controller('Home', Home).component('box', options);

        """;

    private static readonly string[] Lines =
    [
        "", "// a note", "/* @ngInject */", "/** Docs. */", "console.log(A);", "A.B = C;", "A.B(C);", "A(B);", "new A(B);", "(A).B;",
        "if (A) { B.C = 1; }", "this.A = B;", "A.call(this, B);", "A({ B: C });", "A[B] = C[B];", "var A = B;",
        "return A;", "'use strict';",
    ];

    [GeneratedRegex(@"[A-Za-z_$][\w$]*")]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"\b[ABC]\b")]
    private static partial Regex Hole { get; }

    [Theory]
    [InlineData("// HERE", "// Another\n  // comment.")]
    [InlineData("// HERE", "console.log(words.length);")]
    [InlineData("// HERE", "if (words) { $scope.count += 1; }")]
    [InlineData("count = 0", "count = 10")]
    [InlineData("  $scope.count = 0;\n", "")]
    [InlineData("options);\n", "options);\n// The end.\n")]
    public void An_everyday_edit_needs_no_analysis(string old, string replacement) => Assert.Equal(1, AnalysesAfter(old, replacement));

    [Theory]
    [InlineData("options.controller('called');")]
    [InlineData("angular.module('app').run(helper);")]
    [InlineData("/* @ngInject */ $scope.other = helper;")]
    [InlineData("Home.$inject = ['$scope', 'other'];")]
    [InlineData("var words = 1;")]
    [InlineData("return helper;")]
    [InlineData("this.title = 1;")]
    [InlineData("// ngwire-ignore")]
    [InlineData("}")]
    public void An_edit_that_may_count_is_analysed(string line) => Assert.Equal(2, AnalysesAfter("// HERE", line));

    [Fact]
    public void Random_edits_of_the_fixtures_give_what_a_fresh_project_gives()
    {
        var edits = int.TryParse(Environment.GetEnvironmentVariable("NGWIRE_EDITS"), out var wanted) ? wanted : 8;
        var fixtures = Fixture.Names.Order(StringComparer.Ordinal).Select(name => new Fixture(name)).ToList();
        var spared = fixtures.Select((fixture, seed) => EditAtRandom([.. fixture.Files], fixture.Options, edits, new Random(seed))).Sum();
        Assert.True(spared > fixtures.Count * edits / 10, $"Only {spared} edits needed no analysis.");
    }

    /// <summary>Gives the number of edits that needed no analysis.</summary>
    internal static int EditAtRandom(SourceFile[] originals, AnnotateOptions options, int edits, Random random)
    {
        SourceFile[] files = [.. originals];
        var project = new AnnotationProject(files, options);
        var spared = 0;
        for (var i = 0; i < edits; i++)
        {
            _ = project.ResultOf(files[0].Path);
            var (which, analyses) = (random.Next(files.Length), project.Analyses);
            var previous = files[which];
            project.Update(files[which] = new(previous.Path, Edited(previous.Text, random)));
            var isBroken = project.ResultOf(previous.Path).Diagnostics.Any(found => found.Severity == Severity.Error);
            if (project.Analyses == analyses)
            {
                spared++;
                AssertEqualsFresh(project, files, options);
            }

            if (isBroken || random.Next(3) == 0)
            {
                project.Update(files[which] = originals[which]);
            }
        }

        return spared;
    }

    private static string Edited(string text, Random random)
    {
        var lines = text.Split('\n').ToList();
        var at = random.Next(lines.Count);
        var nearby = Word.Matches(string.Join('\n', lines.Skip(at - 12).Take(24)));
        var line = Hole.Replace(Lines[random.Next(Lines.Length)], _ => nearby.Count == 0 ? "a" : nearby[random.Next(nearby.Count)].Value);
        lines[at] = random.Next(8) switch
        {
            0 => "",
            1 => " " + lines[at],
            2 => $"{lines[at]}\n{lines[random.Next(lines.Count)]}",
            3 => $"{lines[at]} {line}",
            _ => $"{lines[at]}\n{line}{(lines[at].EndsWith('\r') ? "\r" : "")}",
        };
        return string.Join('\n', lines);
    }

    private static int AnalysesAfter(string old, string replacement)
    {
        SourceFile[] files = [new("home.js", Home), new("helper.js", "export function helper(word) {}")];
        var project = new AnnotationProject(files);
        _ = project.ResultOf("home.js");
        project.Update(files[0] = new("home.js", Home.Replace(old, replacement, StringComparison.Ordinal)));
        AssertEqualsFresh(project, files, new AnnotateOptions());
        return project.Analyses;
    }

    private static void AssertEqualsFresh(AnnotationProject project, SourceFile[] files, AnnotateOptions options)
    {
        foreach (var fresh in Annotating.Run(files, options))
        {
            var (expected, actual) = (Describe(fresh), Describe(project.ResultOf(fresh.Path)));
            Assert.True(expected == actual, $"A fresh project gives\n{expected}\nThe edited one gives\n{actual}");
        }

        static string Describe(AnnotateResult result) =>
            $"{result.Path}, {result.Added}:\n{result.Text}\n{string.Join('\n', result.Diagnostics)}";
    }
}
