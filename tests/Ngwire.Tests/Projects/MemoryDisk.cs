using Ngwire.Projects;

namespace Ngwire.Tests.Projects;

/// <summary>A disk of texts by path, without links.</summary>
internal sealed class MemoryDisk : IDisk
{
    private readonly Dictionary<string, string> files = [];

    public string CurrentFolder { get; } = Path.GetFullPath("/memory");

    public bool CaseMatters { get; set; } = true;

    public string this[string path]
    {
        set => files[Full(path)] = value;
    }

    public string Full(string path) => Path.GetFullPath(path, CurrentFolder);

    public EntryKind KindOf(string path) => files.Keys.Contains(path, Paths.ComparerAt(path, this)) ? EntryKind.File
        : files.Keys.Any(file => Paths.IsWithin(file, path, this)) ? EntryKind.Folder
        : EntryKind.Missing;

    public string? LinkTarget(string path) => null;

    public bool IgnoresCase(string path) => !CaseMatters;

    public IEnumerable<string> NamesIn(string folder) => List(folder).Select(entry => entry.Name);

    public List<DiskEntry> List(string folder) =>
    [
        .. files.Keys.Where(file => file.Length > folder.Length && Paths.IsWithin(file, folder, this))
            .Select(file => Glob.Segments(file[folder.Length..]))
            .Select(names => new DiskEntry(names[0], IsFolder: names.Length > 1, IsLink: false)).Distinct(),
    ];

    public string ReadText(string path) => files.GetValueOrDefault(path) ?? throw new FileNotFoundException();
}
