namespace Ngwire.Projects;

internal enum EntryKind
{
    Missing,
    File,
    Folder,
}

/// <summary>All that settings, file search and import resolution ask of the disk. Paths are absolute.</summary>
internal interface IDisk
{
    string CurrentFolder { get; }

    /// <summary>What the path names, once symbolic links are followed.</summary>
    EntryKind KindOf(string path);

    /// <summary>What a symbolic link holds. Null for anything else.</summary>
    string? LinkTarget(string path);

    /// <summary>The text of a settings file. A pipe or a device counts as empty, because reading one may never end.</summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">It may not be read.</exception>
    string ReadText(string path);
}
