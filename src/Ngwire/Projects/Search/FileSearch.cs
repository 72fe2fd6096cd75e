namespace Ngwire.Projects;

/// <summary>A file that an input names, or that a search came upon.</summary>
/// <param name="FullPath">Absolute, with its symbolic links still in it.</param>
/// <param name="RealPath">Absolute, with its symbolic links followed, and spelled as on the disk.</param>
/// <param name="Status">Its size and permissions, if the listing had them.</param>
internal sealed record FoundFile(string FullPath, string RealPath, FileInfo? Status = null);

internal enum InputKind
{
    Missing,
    File,
    Folder,
    Glob,
}

/// <summary>What one input stands for.</summary>
/// <param name="Kind">What the input is.</param>
/// <param name="Root">The folder that the files' layout starts from.</param>
internal sealed record SearchResult(InputKind Kind, string Root)
{
    public List<FoundFile> Files { get; } = [];

    /// <summary>The files that were passed over for their type alone, although it is kin to the wanted ones.</summary>
    public List<FoundFile> Skipped { get; } = [];

    /// <summary>
    /// The files of <see cref="FileTypes.IsExtra"/> in the folders that were searched, whatever a glob asks of their names.
    /// </summary>
    public List<FoundFile> Extras { get; } = [];

    public List<(string Folder, Exception Error)> Unreadable { get; } = [];
}

/// <summary>Turns files, folders and globs into files. Every host searches through this.</summary>
internal sealed class FileSearch(FileTypes types, IDisk? disk = null)
{
    // A call may name thousands of files in one folder.
    private readonly DiskCache namedFiles = new(disk ?? SystemDisk.Instance);

    public FileTypes Types => types;

    public IDisk Disk { get; } = disk ?? SystemDisk.Instance;

    public Exclusions Exclusions { get; } = new(disk);

    /// <summary>The real paths of the files and folders that the caller writes. A search stays out of them.</summary>
    public IReadOnlyCollection<string> Outputs { get; init; } = [];

    /// <summary>Called when a search turns out to be large.</summary>
    public Action? ManyFoldersFound { get; init; }

    /// <param name="input">A file, a folder or a glob.</param>
    /// <param name="folder">Where a relative input starts from.</param>
    /// <exception cref="SettingsException">The glob has too many alternatives.</exception>
    public SearchResult Find(string input, string folder)
    {
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(input, folder));
        switch (Disk.KindOf(path))
        {
            case EntryKind.File:
                var result = new SearchResult(InputKind.File, Path.GetDirectoryName(path)!);
                result.Files.AddRange(Exclusions.Covers(path, result.Root) ? [] : [new FoundFile(path, namedFiles.CanonicalPath(path))]);
                return result;
            case EntryKind.Folder:
                return Search(InputKind.Folder, path, glob: null);
            case EntryKind.Missing when Glob.IsPattern(input):
                var (start, pattern) = Glob.Split(input, name => Disk.KindOf(Paths.From(folder, name)) == EntryKind.Folder);
                var root = Paths.From(folder, start);
                return Disk.KindOf(root) == EntryKind.Folder ? Search(InputKind.Glob, root, new Glob(pattern)) : new(InputKind.Glob, root);
            default:
                return new(InputKind.Missing, path);
        }
    }

    private SearchResult Search(InputKind kind, string root, Glob? glob)
    {
        var result = new SearchResult(kind, root);
        new FolderSearch(this, glob?.For(Disk.IgnoresCase(root)), result).Run();
        return result;
    }
}
