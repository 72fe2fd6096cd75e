using System.Text;

namespace Ngwire.Text.SourceMaps;

/// <summary>Loads the map that a <c>sourceMappingURL</c> names, from the URL itself or from a local file.</summary>
internal static class IncomingMap
{
    private const int MaxFileMegabytes = 512;

    /// <summary>The map, and the folder that its sources are named from.</summary>
    /// <exception cref="FormatException">The map cannot be had or is broken. The message says why, as a clause.</exception>
    public static (SourceMap Map, string Folder) Load(string url, string codeFolder)
    {
        if (url.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
        {
            return (SourceMapReader.Read(DecodeDataUrl(url)), codeFolder);
        }

        var path = PathOf(url, codeFolder);
        return (SourceMapReader.Read(ReadFile(path)), MapUrl.FolderOf(path));
    }

    private static string DecodeDataUrl(string url)
    {
        var comma = url.IndexOf(',');
        var data = comma >= 0 ? Uri.UnescapeDataString(url.AsSpan(comma + 1)) : throw new FormatException("its data URL holds no data");
        if (!url.AsSpan(0, comma).EndsWith(";base64", StringComparison.OrdinalIgnoreCase))
        {
            return data;
        }

        // Browsers accept base64 without its padding.
        var padded = data.PadRight((data.Length + 3) / 4 * 4, '=');
        var bytes = new byte[padded.Length / 4 * 3];
        return Convert.TryFromBase64String(padded, bytes, out var length)
            ? Encoding.UTF8.GetString(bytes, 0, length)
            : throw new FormatException("its data URL is not valid base64");
    }

    private static string PathOf(string url, string codeFolder)
    {
        // Two leading slashes name a host, and on Windows opening such a path would reach it.
        var isFileUrl = url.StartsWith("file:///", StringComparison.OrdinalIgnoreCase);
        var path = isFileUrl && Uri.TryCreate(url, UriKind.Absolute, out var uri)
            ? uri.LocalPath
            : Uri.UnescapeDataString(url.Split('?', '#')[0]);
        return MapUrl.HasScheme(path) || path is ['/' or '\\', '/' or '\\', ..]
            ? throw new FormatException($"{url} is not a local file")
            : Path.Combine(codeFolder, path);
    }

    private static string ReadFile(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (file.Exists && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target)
            {
                file = target;
            }

            // Pipes and devices have no length either, and reading one might never end.
            return !file.Exists ? throw new FormatException($"{path} does not exist")
                : file.Length == 0 ? throw new FormatException($"{path} is empty")
                : file.Length > MaxFileMegabytes << 20 ? throw new FormatException($"{path} is larger than {MaxFileMegabytes} MB")
                : File.ReadAllText(file.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new FormatException($"{path} cannot be read", error);
        }
    }
}
