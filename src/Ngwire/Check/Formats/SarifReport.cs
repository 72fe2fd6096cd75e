using System.Text.Json.Nodes;

namespace Ngwire.Check;

/// <summary>SARIF 2.1.0, which code-scanning services and editors read.</summary>
internal static class SarifReport
{
    public static string Of(IReadOnlyList<Diagnostic> diagnostics) => JsonText.Of(new JsonObject
    {
        ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
        ["version"] = "2.1.0",
        ["runs"] = new JsonArray(new JsonObject
        {
            ["tool"] = new JsonObject
            {
                ["driver"] = new JsonObject
                {
                    ["name"] = "ngwire",
                    ["version"] = typeof(SarifReport).Assembly.GetName().Version!.ToString(3),
                    ["rules"] = JsonText.List(Rule.All.Select(Describe).Concat(OtherRules(diagnostics))),
                },
            },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = JsonText.List(diagnostics.Select(Describe)),
        }),
    });

    private static JsonObject Describe(Rule rule) => new()
    {
        ["id"] = rule.Code,
        ["shortDescription"] = new JsonObject { ["text"] = rule.Summary },
        ["fullDescription"] = new JsonObject
        {
            ["text"] =
            $"{rule.Summary} {rule.Explanation.ReplaceLineEndings("\n").Split("\n\n")[0].Replace('\n', ' ')}"
        },
        ["help"] = new JsonObject { ["text"] = rule.Explanation, ["markdown"] = rule.Explanation },
        ["defaultConfiguration"] = new JsonObject { ["level"] = LevelOf(rule.Severity) },
    };

    /// <summary>The codes that are no findings, such as <c>syntax-error</c>. Each is described by its first diagnostic.</summary>
    private static IEnumerable<JsonObject> OtherRules(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.ExceptBy(Rule.All.Select(rule => rule.Code), diagnostic => diagnostic.Code).Select(diagnostic => new JsonObject
        {
            ["id"] = diagnostic.Code,
            ["shortDescription"] = new JsonObject
            {
                ["text"] =
                $"{char.ToUpperInvariant(diagnostic.Code[0])}{diagnostic.Code[1..].Replace('-', ' ')}."
            },
            ["fullDescription"] = new JsonObject
            {
                ["text"] =
                "Some of the app could not be read or followed, so faults in it may be missed."
            },
            ["help"] = new JsonObject { ["text"] = diagnostic.Help },
            ["defaultConfiguration"] = new JsonObject { ["level"] = LevelOf(diagnostic.Severity) },
        });

    private static JsonObject Describe(Diagnostic diagnostic)
    {
        var location = new JsonObject { ["artifactLocation"] = new JsonObject { ["uri"] = UriOf(diagnostic.Path) } };
        if (diagnostic.Line > 0)
        {
            var (endLine, endColumn) = diagnostic.End ?? (diagnostic.Line, diagnostic.Column);
            location["region"] = new JsonObject
            {
                ["startLine"] = diagnostic.Line,
                ["startColumn"] = diagnostic.Column,
                ["endLine"] = endLine,
                ["endColumn"] = endColumn,
            };
        }

        return new JsonObject
        {
            ["ruleId"] = diagnostic.Code,
            ["level"] = LevelOf(diagnostic.Severity),
            ["message"] = new JsonObject { ["text"] = $"{diagnostic.Message} {diagnostic.Help}".TrimEnd() },
            ["locations"] = new JsonArray(new JsonObject { ["physicalLocation"] = location }),
        };
    }

    private static string LevelOf(Severity severity) =>
        severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "note" };

    private static string UriOf(string path)
    {
        var escaped = string.Join('/', path.Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return !Path.IsPathRooted(path) ? escaped
            : path is [_, ':', ..] && path[0] != '/' ? $"file:///{path[0]}:{escaped["C%3A".Length..]}"
            : escaped.StartsWith("//", StringComparison.Ordinal) ? "file:" + escaped
            : "file://" + escaped;
    }
}
