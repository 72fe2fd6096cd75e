namespace Ngwire.Check;

/// <summary>The lines that end a run: what was found, in how much, and what could not be checked.</summary>
internal static class Totals
{
    private const int MostNamed = 8;

    /// <param name="diagnostics">All that the run reports.</param>
    /// <param name="project">The app, after its rules have run.</param>
    public static IEnumerable<string> Of(IReadOnlyList<Diagnostic> diagnostics, Project project)
    {
        var modules = project.Catalogue.Modules;
        List<string> missing = [.. modules.Missing, .. modules.MissingPackages];
        if (missing.Count > 0)
        {
            yield return $"{Count(missing.Count, "module")} not found: {List(missing)}.";
        }

        if (project.Unchecked.Count > 0)
        {
            yield return $"{Count(project.Unchecked.Count, "name")} not checked, since {Cause(project)}: {List(project.Unchecked)}.";
        }

        string CountOf(Severity severity, string noun) => Count(diagnostics.Count(diagnostic => diagnostic.Severity == severity), noun);
        var scripts = project.App.Files.DistinctBy(file => file.Source.Path).Count(file => file.Source.Page is null);
        yield return $"{CountOf(Severity.Error, "error")}, {CountOf(Severity.Warning, "warning")} and {CountOf(Severity.Info, "info")} "
            + $"in {Count(scripts, "script")} and {Count(project.Markup.Templates.Count, "template")}.";
    }

    private static string Cause(Project project) => project.Catalogue switch
    {
        { IsReadable: false } => "a file that could not be read may provide them",
        { Modules.Missing.Count: > 0 } or { Modules.MissingPackages.Count: > 0 } => "those modules may provide them",
        _ => "code that is out of sight may provide them",
    };

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "");
}
