using System.Collections.Concurrent;
using System.IO.Enumeration;
using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>The real disk.</summary>
internal sealed class SystemDisk : IDisk
{
    private const int MaxMegabytes = 128;

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    // A folder keeps its answer for good.
    private readonly ConcurrentDictionary<string, bool> ignoresCase = [];

    public static SystemDisk Instance { get; } = new();

    public string CurrentFolder => Environment.CurrentDirectory;

    public EntryKind KindOf(string path)
    {
        DiskJournal.Note(path);
        return !Path.Exists(path) ? EntryKind.Missing : Directory.Exists(path) ? EntryKind.Folder : EntryKind.File;
    }

    public string? LinkTarget(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return null;
        }
    }

    public List<DiskEntry> List(string folder)
    {
        DiskJournal.NoteListing(folder);
        return [.. new FileSystemEnumerable<DiskEntry>(folder, EntryOf, Everything)];
    }

    public string ReadText(string path)
    {
        DiskJournal.Note(path);
        var bytes = new FileInfo(new DiskCache(this).RealPath(path)).Length switch
        {
            0 => [],
            > MaxMegabytes << 20 => throw new IOException($"it is larger than {MaxMegabytes} MB"),
            _ => File.ReadAllBytes(path),
        };
        return FileEncoding.Detect(bytes, legacy: null)?.Decode(bytes) ?? throw new IOException("it is not text");
    }

    public bool IgnoresCase(string path)
    {
        foreach (var folder in Paths.Upwards(path))
        {
            if (ignoresCase.TryGetValue(folder, out var known))
            {
                return known;
            }

            if (Directory.Exists(folder) && ProbeCase(folder) is { } found)
            {
                return ignoresCase[folder] = found;
            }
        }

        return OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();
    }

    public IEnumerable<string> NamesIn(string folder)
    {
        try
        {
            return [.. EnumerateNames(folder)];
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return [];
        }
    }

    // No system call tells. So this looks for an entry with its letters' case swapped. The folder's own name would not do: at a
    // mount point, such as a Windows folder in a container, it lies on another disk.
    private static bool? ProbeCase(string folder)
    {
        try
        {
            if (EnumerateNames(folder).FirstOrDefault(name => name.Any(char.IsAsciiLetter)) is not { } name)
            {
                return null;
            }

            var swapped = string.Concat(name.Select(letter => char.IsAsciiLetter(letter) ? (char)(letter ^ ('a' - 'A')) : letter));
            return Path.Exists(Path.Join(folder, swapped)) && !EnumerateNames(folder).Contains(swapped);
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return null;
        }
    }

    private static FileSystemEnumerable<string> EnumerateNames(string folder) =>
        new(folder, (ref entry) => entry.FileName.ToString(), Everything);

    private static DiskEntry EntryOf(ref FileSystemEntry entry)
    {
        var status = entry.ToFileSystemInfo();
        return new(entry.FileName.ToString(), entry.IsDirectory, status.Attributes.HasFlag(FileAttributes.ReparsePoint),
            status as FileInfo);
    }
}
