using System.Text.Json.Nodes;

namespace Ngwire.Check;

internal static class JsonReport
{
    public static string Of(IEnumerable<Diagnostic> diagnostics) => JsonText.Of(JsonText.List(diagnostics.Select(diagnostic => new JsonObject
    {
        ["code"] = diagnostic.Code,
        ["severity"] = diagnostic.Severity.ToString().ToLowerInvariant(),
        ["file"] = diagnostic.Path,
        ["line"] = diagnostic.Line,
        ["column"] = diagnostic.Column,
        ["message"] = diagnostic.Message,
        ["help"] = diagnostic.Help,
    })));
}
