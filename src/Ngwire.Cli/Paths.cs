namespace Ngwire.Cli;

/// <summary>Questions about absolute paths.</summary>
internal static class Paths
{
    private const int MaxLinks = 40;

    public static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>Whether the path is the folder, or lies in it.</summary>
    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(folder, OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
        && (path.Length == folder.Length || Path.EndsInDirectorySeparator(folder) || path[folder.Length] == Path.DirectorySeparatorChar);

    /// <summary>The deepest folder that holds them all; null if they are on different drives.</summary>
    public static string? CommonFolder(IReadOnlyList<string> folders)
    {
        var common = folders[0];
        while (common is not null && !folders.All(folder => IsWithin(folder, common)))
        {
            common = Path.GetDirectoryName(common);
        }

        return common;
    }

    /// <summary>The path with every symbolic link in it followed. It need not exist; in a loop of links it still ends in a link.</summary>
    public static string Real(string path)
    {
        var links = 0;
        return Follow(Full(path), ref links);
    }

    private static string Follow(string path, ref int links)
    {
        var real = Path.GetPathRoot(path)!;
        foreach (var name in path[real.Length..].Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(name, real);
            real = new FileInfo(next).LinkTarget is { } target && links++ < MaxLinks ? Follow(Path.Combine(real, target), ref links) : next;
        }

        return real;
    }
}
