namespace Ngwire.Projects;

/// <summary>The disk as one analysis sees it: each question is asked once. Not thread-safe.</summary>
internal sealed class DiskCache(IDisk disk)
{
    private const int MaxLinks = 40;

    private readonly Dictionary<string, EntryKind> kinds = [];
    private readonly Dictionary<string, string> realPaths = [];
    private readonly Dictionary<string, string?> texts = [];
    private readonly Dictionary<string, string> spellings = [];
    private readonly Dictionary<string, ILookup<string, string>> names = [];

    public string CurrentFolder => field ??= disk.CurrentFolder;

    /// <inheritdoc cref="IDisk.IgnoresCase"/>
    public bool IgnoresCase(string path) => disk.IgnoresCase(path);

    /// <summary>Tells whether two paths at that place are one.</summary>
    public StringComparer ComparerAt(string path) => Paths.ComparerAt(path, disk);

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

    /// <summary>The real path with each name as the disk spells it. Two paths are one exactly if these are equal.</summary>
    public string CanonicalPath(string path) => Spelled(RealPath(path));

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

    private string Spelled(string path)
    {
        var unknown = new Stack<string>();
        string? spelled;
        for (; !spellings.TryGetValue(path, out spelled) && Path.GetDirectoryName(path) is { } above; path = above)
        {
            unknown.Push(path);
        }

        // A root has letters only on Windows, where their case never counts.
        spelled ??= path.ToUpperInvariant();
        while (unknown.TryPop(out var below))
        {
            spellings[below] = spelled = Path.Join(spelled, NameIn(spelled, Path.GetFileName(below)));
        }

        return spelled;
    }

    private string NameIn(string folder, string name)
    {
        if (!disk.IgnoresCase(folder))
        {
            return name;
        }

        if (!names.TryGetValue(folder, out var entries))
        {
            names[folder] = entries = disk.NamesIn(folder).ToLookup(entry => entry, StringComparer.OrdinalIgnoreCase);
        }

        return entries[name].ToList() is [var only] ? only : name;
    }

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
