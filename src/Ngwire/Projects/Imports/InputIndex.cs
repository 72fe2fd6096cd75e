namespace Ngwire.Projects;

/// <summary>The project's files, under every path that leads to them. They need not exist on the disk.</summary>
internal sealed class InputIndex
{
    private readonly DiskCache disk;
    private readonly Dictionary<string, string> byPath;
    private readonly HashSet<string> folders;

    public InputIndex(IReadOnlyList<string> inputs, DiskCache disk)
    {
        this.disk = disk;
        var comparer = inputs.Count == 0 ? StringComparer.Ordinal : disk.ComparerAt(FullPath(inputs[0], disk));
        (byPath, folders) = (new(inputs.Count, comparer), new(comparer));

        // Of two inputs that are one file, the one without a link in its path wins.
        foreach (var input in inputs)
        {
            Add(FullPath(input, disk), input);
        }

        foreach (var input in inputs)
        {
            Add(disk.RealPath(FullPath(input, disk)), input);
        }
    }

    /// <summary>Each folder that holds an input, at any depth.</summary>
    public IEnumerable<string> Folders => folders;

    public static string FullPath(string input, DiskCache disk)
    {
        var path = input.Length == 0 ? "_" : input.Replace('\0', '_');
        return Path.IsPathFullyQualified(path) ? Path.GetFullPath(path) : Path.GetFullPath(path, disk.CurrentFolder);
    }

    /// <summary>The input at a path that is real, or is written as the input's own.</summary>
    public string? At(string path) => byPath.GetValueOrDefault(path);

    public bool HasFolder(string folder) => folders.Contains(folder) || (disk.IsFolder(folder) && folders.Contains(disk.RealPath(folder)));

    /// <summary>The inputs in a folder, each with its path from there.</summary>
    public IEnumerable<(string Input, string Relative)> Under(string folder) =>
        from root in new[] { folder, disk.RealPath(folder) }.Distinct()
        from entry in byPath
        where entry.Key.Length > root.Length && Paths.IsWithin(entry.Key, root)
        select (entry.Value, entry.Key[root.Length..].Replace('\\', '/').TrimStart('/'));

    private void Add(string path, string input)
    {
        var folder = byPath.TryAdd(path, input) ? Path.GetDirectoryName(path) : null;
        while (folder is not null && folders.Add(folder))
        {
            folder = Path.GetDirectoryName(folder);
        }
    }
}
