using System.Text.Json.Nodes;

namespace Ngwire.Check;

internal static class JsonReport
{
    public static string Of(IEnumerable<Diagnostic> diagnostics) => JsonText.Of(JsonText.List(diagnostics.Select(ObjectOf)));

    public static string LineOf(Diagnostic diagnostic) => ObjectOf(diagnostic).ToJsonString() + "\n";

    private static JsonObject ObjectOf(Diagnostic diagnostic) => new()
    {
        ["code"] = diagnostic.Code,
        ["severity"] = diagnostic.Severity.ToString().ToLowerInvariant(),
        ["file"] = diagnostic.Path,
        ["line"] = diagnostic.Line,
        ["column"] = diagnostic.Column,
        ["message"] = diagnostic.Message,
        ["help"] = diagnostic.Help,
    };
}
