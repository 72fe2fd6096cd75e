using System.Text.RegularExpressions;

namespace Ngwire.Text.SourceMaps;

/// <summary>Turns paths into the URLs that maps and their comments hold.</summary>
internal static partial class MapUrl
{
    // Two letters at least, so that a Windows drive is no scheme.
    [GeneratedRegex("^[a-zA-Z][a-zA-Z0-9+.-]+:")]
    private static partial Regex Scheme { get; }

    [GeneratedRegex(@"[\x00-\x20%#?:\\]")]
    private static partial Regex Misread { get; }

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

    /// <summary>The URL that leads from a folder to a source.</summary>
    public static string Relative(string folder, string path) => NamesNoFile(path) ? path : Way(Escaped(folder), Escaped(path));

    public static string? Move(string? url, string fromFolder, string toFolder) =>
        url is null || IsAbsolute(url) || NamesNoFile(url) ? url : Way(Escaped(toFolder), Path.Combine(Escaped(fromFolder), url));

    /// <summary>The URL that leads from a folder to a map. No character of it can end the comment that holds it.</summary>
    public static string InComment(string folder, string path) => Escape(Way(folder, path));

    /// <summary>Escapes a relative path, so that no character of it can end the comment that holds it.</summary>
    public static string Escape(string relative) => string.Join('/', relative.Split('/').Select(Uri.EscapeDataString));

    /// <summary>With forward slashes. To another drive, only a <c>file:</c> URL leads.</summary>
    private static string Way(string folder, string path)
    {
        var way = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
        return !Path.IsPathRooted(way) ? way : way.StartsWith("//", StringComparison.Ordinal) ? $"file:{way}" : $"file:///{way}";
    }

    /// <summary>The full path, without the characters that a URL would misread. Other letters stay readable.</summary>
    private static string Escaped(string path)
    {
        var full = Path.GetFullPath(path);
        var rootLength = Path.GetPathRoot(full.AsSpan()).Length;
        return full[..rootLength] + Misread.Replace(full[rootLength..], found =>
            found.Value[0] == Path.DirectorySeparatorChar ? found.Value : Uri.EscapeDataString(found.Value));
    }

    private static bool NamesNoFile(string path) => string.IsNullOrWhiteSpace(path) || path.Contains('\0');
}
