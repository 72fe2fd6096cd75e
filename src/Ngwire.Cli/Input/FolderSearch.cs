using System.IO.Enumeration;
using Ngwire.Cli.Messages;

namespace Ngwire.Cli.Input;

/// <summary>Finds a command's files under one folder, or those of them that a pattern matches.</summary>
/// <param name="display">Turns a full path into the one that messages show.</param>
internal sealed class FolderSearch(
    string root, Glob? glob, FileTypes types, Exclusions exclusions, string? outputFolder, Func<string, string> display)
{
    // Folders that all link to each other have a factorial number of paths without any loop.
    private const int MaxVisits = 16;
    private const int ManyFolders = 16;

    private static readonly string[] SkippedFolders = ["node_modules", "bower_components"];
    private static readonly string[] SkippedEndings = [".min.js", ".d.ts", ".d.mts", ".d.cts"];
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly HashSet<string> enclosing = [];
    private readonly Dictionary<string, int> visits = [];
    private readonly Dictionary<string, Listing> listed = [];

    public List<InputFile> Files { get; } = [];

    /// <summary>The files that were passed over for their type alone, although it is kin to the command's.</summary>
    public List<InputFile> Skipped { get; } = [];

    public List<Diagnostic> Problems { get; } = [];

    public void Run()
    {
        var realRoot = Paths.Real(root);
        ListAhead(realRoot);
        Search(root, realRoot, []);
    }

    /// <summary>Lists the plain folders level by level on all cores, so that the search, whose order matters, finds them ready.</summary>
    private void ListAhead(string realRoot)
    {
        for (List<string[]> level = [[]]; level.Count > 0;)
        {
            if (level.Count >= ManyFolders)
            {
                Heap.PrepareEarly();
            }

            var listings = Cores.Map(level, segments => List(Path.Join([root, .. segments])));
            Array.ForEach(listings, listing => listed[listing.Folder] = listing);
            level =
            [
                .. from pair in level.Zip(listings)
                   from entry in pair.Second.Entries
                   where entry is { IsFolder: true, IsLink: false }
                   select (string[])[.. pair.First, entry.Name] into below
                   where WantsFolder(below) && Path.Join([realRoot, .. below]) != outputFolder
                       && !exclusions.Covers(Path.Join([root, .. below]), root)
                   select below,
            ];
        }
    }

    private void Search(string folder, string realFolder, string[] segments)
    {
        enclosing.Add(realFolder);
        visits[realFolder] = visits.GetValueOrDefault(realFolder) + 1;
        var listing = listed.GetValueOrDefault(folder) ?? List(folder);
        Problems.AddRange(listing.Problem is null ? [] : [listing.Problem]);
        foreach (var entry in listing.Entries)
        {
            string[] below = [.. segments, entry.Name];
            var path = Path.Join(folder, entry.Name);
            var isWanted = entry.IsFolder ? WantsFolder(below) : WantsFile(below);
            if (!(isWanted || (!entry.IsFolder && IsKin(below))) || exclusions.Covers(path, root))
            {
                continue;
            }

            var real = entry.IsLink ? Paths.Real(path) : Path.Join(realFolder, entry.Name);
            if (entry.IsFolder)
            {
                var isLoop = enclosing.Contains(real) || Paths.IsWithin(realFolder, real);
                if (!isLoop && real != outputFolder && (!entry.IsLink || visits.GetValueOrDefault(real) < MaxVisits))
                {
                    Search(path, real, below);
                }
            }
            else if ((entry.IsLink ? new FileInfo(real) : entry.Status) is { } status
                && (!entry.IsLink || status is { Exists: true, LinkTarget: null }))
            {
                (isWanted ? Files : Skipped).Add(new InputFile(display(path), path, real) { WasFound = true, Status = status });
            }
        }

        enclosing.Remove(realFolder);
    }

    private Listing List(string folder)
    {
        try
        {
            List<Entry> entries = [.. new FileSystemEnumerable<Entry>(folder, Entry.Of, Everything)];
            entries.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
            return new Listing(folder, entries, Problem: null);
        }
        catch (Exception error) when (FileProblems.IsFromSystem(error))
        {
            return new Listing(folder, [], FileProblems.Unreadable(display(folder), error));
        }
    }

    private bool WantsFolder(string[] path)
    {
        var name = path[^1];
        var isSkipped = name.StartsWith('.') || SkippedFolders.Contains(name);
        return glob is null ? !isSkipped : (!isSkipped || glob.Names(name)) && glob.MayMatchBelow(path);
    }

    // macOS keeps the attributes of `app.js` in a binary `._app.js` on foreign disks and in archives.
    private bool WantsFile(string[] path)
    {
        var name = path[^1];
        var skippedEnding = Array.Find(SkippedEndings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        return !name.StartsWith("._", StringComparison.Ordinal)
            && (types.Includes(name) || glob?.Spells(Path.GetExtension(name)) == true)
            && (skippedEnding is null || glob?.Spells(skippedEnding) == true)
            && glob?.Matches(path) != false;
    }

    private bool IsKin(string[] path) =>
        types.IsKin?.Invoke(path[^1]) == true && !path[^1].StartsWith("._", StringComparison.Ordinal) && glob?.Matches(path) != false;

    private sealed record Listing(string Folder, List<Entry> Entries, Diagnostic? Problem);

    private sealed record Entry(string Name, bool IsFolder, bool IsLink, FileInfo? Status)
    {
        public static Entry Of(ref FileSystemEntry entry)
        {
            var status = entry.ToFileSystemInfo();
            return new(entry.FileName.ToString(), entry.IsDirectory, status.Attributes.HasFlag(FileAttributes.ReparsePoint), status as FileInfo);
        }
    }
}
