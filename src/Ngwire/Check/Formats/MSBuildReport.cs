namespace Ngwire.Check;

/// <summary>The lines that MSBuild and Visual Studio take for errors and warnings: <c>app.js(3,9): error code: text</c>.</summary>
internal static class MSBuildReport
{
    public static string Of(IEnumerable<Diagnostic> diagnostics) =>
        string.Concat(diagnostics.Select(diagnostic => LineOf(diagnostic) + "\n"));

    public static string LineOf(Diagnostic diagnostic)
    {
        var place = diagnostic.Line == 0 ? diagnostic.Path : $"{diagnostic.Path}({diagnostic.Line},{diagnostic.Column})";
        var line = $"{place}: {diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Code}: {diagnostic.Message} {diagnostic.Help}";

        // A line break in a name would start a message of its own.
        return string.Concat(line.TrimEnd().Select(character => char.IsControl(character) ? ' ' : character));
    }
}
