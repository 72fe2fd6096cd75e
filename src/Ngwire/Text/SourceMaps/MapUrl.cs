using System.Text.RegularExpressions;

namespace Ngwire.Text.SourceMaps;

/// <summary>Turns paths into the URLs that maps and their comments hold.</summary>
internal static partial class MapUrl
{
    // Two letters at least, so that a Windows drive is no scheme.
    [GeneratedRegex("^[a-zA-Z][a-zA-Z0-9+.-]+:")]
    private static partial Regex Scheme { get; }

    public static bool HasScheme(string url) => Scheme.IsMatch(url);

    public static bool IsAbsolute(string url) => HasScheme(url) || url.StartsWith('/');

    /// <summary>What a <c>sourceRoot</c> puts in front of each source.</summary>
    public static string PrefixOf(string? sourceRoot) => sourceRoot is null or "" or [.., '/'] ? sourceRoot ?? "" : sourceRoot + "/";

    /// <summary>Takes an absolute root off a source that already has it, so that readers do not add it twice.</summary>
    public static string? WithoutRoot(string? url, string? sourceRoot) =>
        PrefixOf(sourceRoot) is var prefix && IsAbsolute(prefix) && url?.StartsWith(prefix, StringComparison.Ordinal) == true
            ? url[prefix.Length..]
            : url;

    public static string FolderOf(string path) => Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".";

    /// <summary>The way from a folder to a file, with forward slashes. To another drive, only a <c>file:</c> URL leads.</summary>
    public static string Relative(string folder, string path)
    {
        if (NamesNoFile(path))
        {
            return path;
        }

        var way = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
        return !Path.IsPathRooted(way) ? way : way.StartsWith("//", StringComparison.Ordinal) ? $"file:{way}" : $"file:///{way}";
    }

    public static string? Move(string? url, string fromFolder, string toFolder) =>
        url is null || IsAbsolute(url) || NamesNoFile(url) ? url : Relative(toFolder, Path.Combine(fromFolder, url));

    /// <summary>Escapes a relative path, so that no character of it can end the comment that holds it.</summary>
    public static string Escape(string relative) => string.Join('/', relative.Split('/').Select(Uri.EscapeDataString));

    private static bool NamesNoFile(string path) => string.IsNullOrWhiteSpace(path) || path.Contains('\0');
}
