using System.Collections.Concurrent;
using System.Text;

namespace Ngwire.Projects;

/// <summary>
/// The paths on which this process's result rests. A host that can only start the command, as MSBuild does, asks for them to tell later
/// whether the result is still current. So it needs no search of its own.
/// </summary>
internal static class DiskJournal
{
    private static ConcurrentDictionary<string, bool>? paths;

    public static void Start() => paths = [];

    /// <summary>A file that was read, or a path that was looked for.</summary>
    public static void Note(string path) => paths?.TryAdd(Path.GetFullPath(path), true);

    public static void NoteListing(string folder) => paths?.TryAdd(Path.TrimEndingDirectorySeparator(folder) + "/*", true);

    /// <summary>Each path ends in a zero, which no path holds. A folder that was listed has <c>/*</c> after its name.</summary>
    public static byte[] ToBytes() =>
        Encoding.UTF8.GetBytes(string.Concat((paths?.Keys ?? []).Order(StringComparer.Ordinal).Select(path => path + '\0')));
}
