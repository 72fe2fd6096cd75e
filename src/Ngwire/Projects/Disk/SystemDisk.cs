using System.IO.Enumeration;
using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>The real disk.</summary>
internal sealed class SystemDisk : IDisk
{
    private const int MaxMegabytes = 128;

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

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
        var bytes = new FileInfo(Paths.Real(path, this)).Length switch
        {
            0 => [],
            > MaxMegabytes << 20 => throw new IOException($"it is larger than {MaxMegabytes} MB"),
            _ => File.ReadAllBytes(path),
        };
        return FileEncoding.Detect(bytes, legacy: null)?.Decode(bytes) ?? throw new IOException("it is not text");
    }

    // No system call tells. So this looks for the nearest existing name with its letters' case swapped.
    public bool IgnoresCase(string path)
    {
        foreach (var existing in Paths.Upwards(path).Where(Path.Exists))
        {
            var name = Path.GetFileName(existing);
            var swapped = string.Concat(name.Select(letter => char.IsAsciiLetter(letter) ? (char)(letter ^ ('a' - 'A')) : letter));
            if (swapped != name && Path.GetDirectoryName(existing) is { } folder)
            {
                return Path.Exists(Path.Join(folder, swapped)) && !HoldsBoth(folder, name, swapped);
            }
        }

        return OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();
    }

    private static bool HoldsBoth(string folder, string name, string other)
    {
        try
        {
            return Directory.EnumerateFileSystemEntries(folder).Select(Path.GetFileName)
                .Count(entry => entry == name || entry == other) == 2;
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return false;
        }
    }

    private static DiskEntry EntryOf(ref FileSystemEntry entry)
    {
        var status = entry.ToFileSystemInfo();
        return new(entry.FileName.ToString(), entry.IsDirectory, status.Attributes.HasFlag(FileAttributes.ReparsePoint),
            status as FileInfo);
    }
}
