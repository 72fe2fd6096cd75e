using Ngwire.Projects;

namespace Ngwire.Tests.Projects;

/// <summary>A disk of texts by path, without links.</summary>
internal sealed class MemoryDisk : IDisk
{
    private readonly Dictionary<string, string> files = [];

    public string CurrentFolder { get; } = Path.GetFullPath("/memory");

    public string this[string path]
    {
        set => files[Full(path)] = value;
    }

    public string Full(string path) => Path.GetFullPath(path, CurrentFolder);

    public EntryKind KindOf(string path) => files.ContainsKey(path) ? EntryKind.File
        : files.Keys.Any(file => Paths.IsWithin(file, path)) ? EntryKind.Folder
        : EntryKind.Missing;

    public string? LinkTarget(string path) => null;

    public string ReadText(string path) => files.GetValueOrDefault(path) ?? throw new FileNotFoundException();
}
