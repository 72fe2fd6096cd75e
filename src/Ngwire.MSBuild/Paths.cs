namespace Ngwire.MSBuild;

/// <summary>Paths as a task sees them: the current folder is the project's.</summary>
internal static class Paths
{
    private static readonly char Separator = Path.DirectorySeparatorChar;

    private static readonly StringComparison Comparison = Separator == '/' ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public static string Full(string path)
    {
        var full = Path.GetFullPath(path.Replace('\\', Separator));
        return full == Path.GetPathRoot(full) ? full : full.TrimEnd(Separator);
    }

    /// <summary>From the project's folder, if the path lies inside it.</summary>
    public static string Relative(string path)
    {
        var (project, full) = (Full("."), Full(path));
        return full.StartsWith(project + Separator, Comparison) ? full.Substring(project.Length + 1) : full;
    }

    /// <summary>For an item, where <c>%</c> starts an escape and other marks make lists, wildcards and references.</summary>
    public static string Escape(string path) => string.Concat(path.Select(c => "%*?@$();'".IndexOf(c) < 0 ? $"{c}" : $"%{(int)c:X2}"));
}
