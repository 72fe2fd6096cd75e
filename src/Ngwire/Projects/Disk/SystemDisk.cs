namespace Ngwire.Projects;

/// <summary>The real disk.</summary>
internal sealed class SystemDisk : IDisk
{
    private const int MaxMegabytes = 128;

    public static SystemDisk Instance { get; } = new();

    public string CurrentFolder => Environment.CurrentDirectory;

    public EntryKind KindOf(string path) =>
        !Path.Exists(path) ? EntryKind.Missing
        : Directory.Exists(path) ? EntryKind.Folder
        : EntryKind.File;

    public string? LinkTarget(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public string ReadText(string path) => new FileInfo(new DiskCache(this).RealPath(path)).Length switch
    {
        0 => "",
        > MaxMegabytes << 20 => throw new IOException($"it is larger than {MaxMegabytes} MB"),
        _ => File.ReadAllText(path),
    };
}
