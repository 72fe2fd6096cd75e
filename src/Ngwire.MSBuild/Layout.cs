namespace Ngwire.MSBuild;

/// <summary>Where one call's sources and results lie. The destination is empty for a command that writes nothing.</summary>
internal sealed class Layout(string[] sources, string destination, RealPaths disk)
{
    public bool DestinationIsSource => destination.Length > 0 && sources.Any(source => disk.AreOne(source, destination));

    /// <summary>A destination inside a source folder is left out of it, so the files there are no sources.</summary>
    public bool IsSource(string file) =>
        sources.Any(source => disk.Covers(source, file) && !(LiesInside(source) && IsAtDestination(file)));

    /// <summary>Whether a link in a source folder leads to the very file that its result would replace.</summary>
    public bool IsLinkedSource(string file, string relative) =>
        sources.Any(source => !LiesInside(source) && disk.AreOne(Path.Combine(source, relative), file));

    public bool IsInSourceFolder(string file) => sources.Any(source => disk.Covers(source, file));

    public bool MayBeResult(string file) => destination.Length > 0 && IsAtDestination(file) && !IsSource(file);

    /// <summary>The path's names by way of each source folder that holds it, as the command's search will see it.</summary>
    public IEnumerable<string> NamesInSources(string path) =>
        from source in sources
        let below = disk.Below(source, path)
        where below is { Length: > 0 }
        select Path.Combine(Paths.Full(source), below);

    // A destination that is a file may have its map beside it.
    private bool IsAtDestination(string file) => disk.Covers(destination, file) || disk.AreOne(destination + ".map", file);

    private bool LiesInside(string source) => destination.Length > 0 && disk.Below(source, destination) is { Length: > 0 };
}
