namespace Ngwire.Projects;

/// <summary>The disk as one analysis sees it: each question is asked once. Not thread-safe.</summary>
internal sealed class DiskCache(IDisk disk)
{
    private const int MaxLinks = 40;

    private readonly Dictionary<string, EntryKind> kinds = [];
    private readonly Dictionary<string, string> realPaths = [];
    private readonly Dictionary<string, string?> texts = [];

    public string CurrentFolder => field ??= disk.CurrentFolder;

    /// <summary>Tells whether two paths at that place are one.</summary>
    public StringComparer ComparerAt(string path) => disk.IgnoresCase(path) ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public bool IsFile(string path) => KindOf(path) == EntryKind.File;

    public bool IsFolder(string path) => KindOf(path) == EntryKind.Folder;

    /// <summary>
    /// A full path with every symbolic link in it followed. It need not exist; in a loop of links it still ends in a link.
    /// </summary>
    public string RealPath(string path)
    {
        var links = 0;
        return Follow(path, ref links);
    }

    /// <inheritdoc cref="IDisk.ReadText"/>
    public string ReadText(string path)
    {
        // A failed read is remembered too.
        texts[path] = null;
        return texts[path] = disk.ReadText(path);
    }

    /// <summary>Whether the disk would now give another answer to any question so far.</summary>
    public bool HasChanged()
    {
        var now = new DiskCache(disk);
        return kinds.Any(asked => now.KindOf(asked.Key) != asked.Value)
            || realPaths.Any(asked => now.RealPath(asked.Key) != asked.Value)
            || texts.Any(asked => TextOrNull(asked.Key) != asked.Value);
    }

    private string? TextOrNull(string path)
    {
        try
        {
            return disk.ReadText(path);
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return null;
        }
    }

    private EntryKind KindOf(string path) => kinds.TryGetValue(path, out var kind) ? kind : kinds[path] = disk.KindOf(path);

    private string Follow(string path, ref int links)
    {
        var unknown = new Stack<string>();
        string? real;
        for (; !realPaths.TryGetValue(path, out real) && Path.GetDirectoryName(path) is { } above; path = above)
        {
            unknown.Push(path);
        }

        real ??= path;
        while (unknown.TryPop(out var below))
        {
            // A link's target may hold `..`, which counts from the real folder.
            var next = Path.GetFullPath(Path.Join(real, Path.GetFileName(below.AsSpan())));
            realPaths[below] = real = disk.LinkTarget(next) is { } target && links++ < MaxLinks
                ? Follow(Path.TrimEndingDirectorySeparator(Path.Combine(real, target)), ref links)
                : next;
        }

        return real;
    }
}
