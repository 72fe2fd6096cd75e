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

    public EntryKind KindOf(string path) => files.ContainsKey(path) ? EntryKind.File
        : files.Keys.Any(file => Paths.IsWithin(file, path)) ? EntryKind.Folder
        : EntryKind.Missing;

    public string? LinkTarget(string path) => null;

    public bool IgnoresCase(string path) => !CaseMatters;

    public List<DiskEntry> List(string folder) =>
    [
        .. files.Keys.Where(file => Paths.IsWithin(file, folder)).Select(file => Glob.Segments(file[folder.Length..]))
            .Select(names => new DiskEntry(names[0], IsFolder: names.Length > 1, IsLink: false)).Distinct(),
    ];

    public string ReadText(string path) => files.GetValueOrDefault(path) ?? throw new FileNotFoundException();
}
