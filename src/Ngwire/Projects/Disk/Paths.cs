namespace Ngwire.Projects;

/// <summary>Questions about absolute paths that need no disk.</summary>
internal static class Paths
{
    /// <summary>A path as a settings file or an import writes it, counted from a folder. Either slash separates.</summary>
    public static string From(string folder, string written) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(written.Replace('\\', '/').Replace('\0', '_'), folder));

    /// <summary>Whether the path is the folder, or lies in it.</summary>
    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(folder, OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
        && (path.Length == folder.Length || Path.EndsInDirectorySeparator(folder) || path[folder.Length] == Path.DirectorySeparatorChar);

    /// <summary>The folder, and then each one above it.</summary>
    public static IEnumerable<string> Upwards(string folder)
    {
        for (var above = folder; above is not null; above = Path.GetDirectoryName(above))
        {
            yield return above;
        }
    }
}
