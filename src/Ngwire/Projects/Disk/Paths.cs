namespace Ngwire.Projects;

/// <summary>Questions about paths.</summary>
internal static class Paths
{
    public static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>
    /// The full path with every symbolic link in it followed. It need not exist; in a loop of links it still ends in a link.
    /// </summary>
    public static string Real(string path, IDisk? disk = null) => new DiskCache(disk ?? SystemDisk.Instance).RealPath(Full(path));

    /// <summary>A path as a settings file or an import writes it, counted from a folder. Either slash separates.</summary>
    public static string From(string folder, string written) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(written.Replace('\\', '/').Replace('\0', '_'), folder));

    /// <summary>Whether the path is the folder, or lies in it.</summary>
    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(folder, OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
        && (path.Length == folder.Length || Path.EndsInDirectorySeparator(folder) || path[folder.Length] == Path.DirectorySeparatorChar);

    /// <summary>The deepest folder that holds them all; null if they are on different drives.</summary>
    public static string? CommonFolder(IReadOnlyList<string> folders) =>
        Upwards(folders[0]).FirstOrDefault(common => folders.All(folder => IsWithin(folder, common)));

    /// <summary>The folder, and then each one above it.</summary>
    public static IEnumerable<string> Upwards(string folder)
    {
        for (var above = folder; above is not null; above = Path.GetDirectoryName(above))
        {
            yield return above;
        }
    }
}
