namespace Ngwire.Projects;

/// <summary>Adds the wanted files under a result's root to it, or those of them that a pattern matches.</summary>
internal sealed class FolderSearch(FileSearch search, Glob? glob, SearchResult result)
{
    // Folders that all link to each other have a factorial number of paths without any loop.
    private const int MaxVisits = 16;
    private const int ManyFolders = 16;

    private static readonly string[] SkippedFolders = ["node_modules", "bower_components"];
    private static readonly string[] SkippedEndings = [".min.js", ".d.ts", ".d.mts", ".d.cts"];

    private readonly string root = result.Root;
    private readonly StringComparer comparer = Paths.ComparerAt(result.Root, search.Disk);
    private readonly HashSet<string> enclosing = [];
    private readonly Dictionary<string, int> visits = [];
    private readonly Dictionary<string, Listing> listed = [];

    /// <summary>
    /// Whether a search of a folder above would take the file. Dot folders do not count here, since a whole app may lie in one.
    /// </summary>
    public static bool WouldFind(string path, FileTypes types) =>
        types.Includes(path) && SkippedEndingOf(path) is null && !Glob.Segments(path).Any(SkippedFolders.Contains);

    public void Run()
    {
        var realRoot = Paths.Real(root, search.Disk);
        ListAhead(realRoot);
        Search(root, realRoot, []);
    }

    private static string? SkippedEndingOf(string name) =>
        Array.Find(SkippedEndings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>Lists the plain folders level by level on all cores, so that the search, whose order matters, finds them ready.</summary>
    private void ListAhead(string realRoot)
    {
        for (List<string[]> level = [[]]; level.Count > 0;)
        {
            if (level.Count >= ManyFolders)
            {
                search.ManyFoldersFound?.Invoke();
            }

            var listings = Cores.Map(level, segments => List(Path.Join([root, .. segments])));
            Array.ForEach(listings, listing => listed[listing.Folder] = listing);
            level =
            [
                .. from pair in level.Zip(listings)
                   from entry in pair.Second.Entries
                   where entry is { IsFolder: true, IsLink: false }
                   select (string[])[.. pair.First, entry.Name] into below
                   where WantsFolder(below) && !search.Outputs.Contains(Path.Join([realRoot, .. below]))
                       && !search.Exclusions.Covers(Path.Join([root, .. below]), root)
                   select below,
            ];
        }
    }

    private void Search(string folder, string realFolder, string[] segments)
    {
        enclosing.Add(realFolder);
        visits[realFolder] = visits.GetValueOrDefault(realFolder) + 1;
        var listing = listed.GetValueOrDefault(folder) ?? List(folder);
        result.Unreadable.AddRange(listing.Error is null ? [] : [(folder, listing.Error)]);
        foreach (var entry in listing.Entries)
        {
            string[] below = [.. segments, entry.Name];
            var path = Path.Join(folder, entry.Name);
            var isWanted = entry.IsFolder ? WantsFolder(below) : WantsFile(below);
            var isKin = !isWanted && !entry.IsFolder && IsKin(below);
            if (!(isWanted || isKin || (!entry.IsFolder && search.Types.IsExtra?.Invoke(entry.Name) == true))
                || search.Exclusions.Covers(path, root))
            {
                continue;
            }

            var real = entry.IsLink ? Paths.Real(path, search.Disk) : Path.Join(realFolder, entry.Name);
            if (entry.IsFolder)
            {
                var isLoop = enclosing.Contains(real) || Paths.IsWithin(realFolder, real, search.Disk);
                if (!isLoop && !search.Outputs.Contains(real) && (!entry.IsLink || visits.GetValueOrDefault(real) < MaxVisits))
                {
                    Search(path, real, below);
                }
            }
            else if (!search.Outputs.Contains(real) && (!entry.IsLink || LeadsToFile(real)))
            {
                (isWanted ? result.Files : isKin ? result.Skipped : result.Extras)
                    .Add(new FoundFile(path, real, entry.IsLink ? null : entry.Status));
            }
        }

        enclosing.Remove(realFolder);
    }

    // In a loop of links, the real path is still a link.
    private bool LeadsToFile(string real) => search.Disk.KindOf(real) == EntryKind.File && search.Disk.LinkTarget(real) is null;

    private Listing List(string folder)
    {
        try
        {
            var entries = search.Disk.List(folder);
            entries.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
            return new Listing(folder, entries, Error: null);
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return new Listing(folder, [], error);
        }
    }

    private bool WantsFolder(string[] path)
    {
        var name = path[^1];
        var isSkipped = name.StartsWith('.') || SkippedFolders.Contains(name, comparer);
        return glob is null ? !isSkipped : (!isSkipped || glob.Names(name)) && glob.MayMatchBelow(path);
    }

    // macOS keeps the attributes of `app.js` in a binary `._app.js` on foreign disks and in archives.
    private bool WantsFile(string[] path)
    {
        var name = path[^1];
        var skippedEnding = SkippedEndingOf(name);
        return !name.StartsWith("._", StringComparison.Ordinal)
            && (search.Types.Includes(name) || glob?.Spells(Path.GetExtension(name)) == true)
            && (skippedEnding is null || glob?.Spells(skippedEnding) == true)
            && glob?.Matches(path) != false;
    }

    private bool IsKin(string[] path) =>
        search.Types.IsKin?.Invoke(path[^1]) == true && !path[^1].StartsWith("._", StringComparison.Ordinal)
            && glob?.Matches(path) != false;

    private sealed record Listing(string Folder, List<DiskEntry> Entries, Exception? Error);
}
