namespace Ngwire.Projects;

internal enum EntryKind
{
    Missing,
    File,
    Folder,
}

/// <summary>A name in a folder. For a symbolic link, <c>IsFolder</c> tells of its target. A real disk gives a file's status too.</summary>
internal sealed record DiskEntry(string Name, bool IsFolder, bool IsLink, FileInfo? Status = null);

/// <summary>
/// All that settings, file search and import resolution ask of the disk. Paths are absolute. Safe to use from many threads.
/// </summary>
internal interface IDisk
{
    string CurrentFolder { get; }

    /// <summary>What the path names, once symbolic links are followed.</summary>
    EntryKind KindOf(string path);

    /// <summary>What a symbolic link holds. Null for anything else.</summary>
    string? LinkTarget(string path);

    /// <summary>Whether <c>a.js</c> and <c>A.js</c> are one name in this folder, or in the nearest one above the path.</summary>
    bool IgnoresCase(string path);

    /// <summary>The names in a folder, to learn their spelling. Empty if it cannot be read.</summary>
    IEnumerable<string> NamesIn(string folder);

    /// <summary>A folder's entries, in any order.</summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">It may not be read.</exception>
    List<DiskEntry> List(string folder);

    /// <summary>
    /// The text of a settings file, in any encoding. A pipe or a device counts as empty, because reading one may never end.
    /// </summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">It may not be read.</exception>
    string ReadText(string path);
}
