namespace Ngwire.Projects;

/// <summary>Questions about paths.</summary>
internal static class Paths
{
    public static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>
    /// The full path with every symbolic link in it followed, and each name as the disk spells it, so that real paths can be compared.
    /// It need not exist; in a loop of links it still ends in a link.
    /// </summary>
    public static string Real(string path, IDisk? disk = null) => new DiskCache(disk ?? SystemDisk.Instance).CanonicalPath(Full(path));

    /// <summary>A path as a settings file or an import writes it, counted from a folder. Either slash separates.</summary>
    public static string From(string folder, string written) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(written.Replace('\\', '/').Replace('\0', '_'), folder));

    /// <summary>Whether the path is the folder, or lies in it.</summary>
    public static bool IsWithin(string path, string folder, IDisk? disk = null) =>
        path.StartsWith(folder, StringComparison.OrdinalIgnoreCase)
        && (path.Length == folder.Length || Path.EndsInDirectorySeparator(folder) || path[folder.Length] == Path.DirectorySeparatorChar)
        && (path.StartsWith(folder, StringComparison.Ordinal) || FirstDifferenceIsIgnored(path, folder, disk ?? SystemDisk.Instance));

    /// <summary>The way from a folder to a path. Across drives there is none, and the path stays as it is.</summary>
    public static string Relative(string folder, string path, IDisk? disk = null) =>
        path.Length > folder.Length && IsWithin(path, folder, disk)
            ? path[folder.Length..].TrimStart(Path.DirectorySeparatorChar)
            : Path.GetRelativePath(folder, path);

    /// <summary>Tells whether two paths at that place are one, if neither holds a link.</summary>
    public static StringComparer ComparerAt(string path, IDisk? disk = null) =>
        (disk ?? SystemDisk.Instance).IgnoresCase(path) ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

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

    /// <summary>The first answer from the folder upwards. It is noted for each folder on the way, so no folder is asked twice.</summary>
    public static string? Nearest(string folder, Dictionary<string, string?> known, Func<string, string?> answerAt)
    {
        var asked = new List<string>();
        string? answer = null;
        foreach (var above in Upwards(folder))
        {
            asked.Add(above);
            if (known.TryGetValue(above, out answer) || (answer = answerAt(above)) is not null)
            {
                break;
            }
        }

        asked.ForEach(below => known[below] = answer);
        return answer;
    }

    // The folder that holds the differing name decides. The one below it may be a mount point.
    private static bool FirstDifferenceIsIgnored(string path, string folder, IDisk disk) =>
        Upwards(folder).FirstOrDefault(above => path.StartsWith(above, StringComparison.Ordinal)) is not { } shared
        || disk.IgnoresCase(shared);
}
