using Ngwire.Check;

namespace Ngwire.Tests.Check;

public sealed class RuleTests
{
    public static TheoryData<string> Codes => [.. Rule.All.Select(rule => rule.Code)];

    [Theory]
    [MemberData(nameof(Codes))]
    public void The_example_shows_the_finding_and_its_cure(string code)
    {
        var rule = Rule.All.Single(rule => rule.Code == code);
        var finding = Assert.Single(Check(rule, rule.Example.Faulty));
        Assert.Equal((code, rule.Severity), (finding.Code, finding.Severity));
        Assert.Empty(Check(rule, rule.Example.Corrected));
    }

    [Fact]
    public void The_reference_page_is_current() => Repository.AssertCurrent("docs/reference/findings.md", $"""
        <!-- Written by RuleTests from src/Ngwire/Check/Findings. Edit those files, and run the test with NGWIRE_UPDATE=1. -->
        # Findings

        What [`ngwire check`](check.md) reports. The severity is that of a sure finding; each section says when it is less.

        | Code | Severity | Finding |
        |---|---|---|
        {string.Concat(Rule.All.Select(Row))}{string.Concat(Rule.All.Select(Section))}
        """);

    private static string Row(Rule rule) => $"| [`{rule.Code}`](#{rule.Code}) | {rule.Severity.ToString().ToLowerInvariant()} | {rule.Summary} |\n";

    private static string Section(Rule rule) => $"""

        ## {rule.Code}

        {rule.Explanation}{Beside(rule)}

        ```{LanguageOf(rule)}
        {rule.Example.Faulty}
        ```

        > {Check(rule, rule.Example.Faulty)[0].Message}

        Corrected:

        ```{LanguageOf(rule)}
        {rule.Example.Corrected}
        ```

        """;

    private static string LanguageOf(Rule rule) => Path.GetExtension(rule.ExamplePath)[1..];

    private static string Beside(Rule rule) => rule.ExampleFiles.Count == 0 ? ""
        : $"\n\nBeside {string.Join(" and ", rule.ExampleFiles.Select(file => $"`{file.Path}`"))}:";

    private static IReadOnlyList<Diagnostic> Check(Rule rule, string text) =>
        Checker.Check([new SourceFile(rule.ExamplePath, text), .. rule.ExampleFiles], cancellation: TestContext.Current.CancellationToken);
}
