namespace Ngwire.Projects;

/// <summary>The user's patterns of what to leave out. To match a folder is to match all that is in it.</summary>
internal sealed class Exclusions(IDisk? disk = null)
{
    private readonly IDisk disk = disk ?? SystemDisk.Instance;
    private readonly List<(string Folder, Glob Glob, bool IsAbsolute)> rules = [];

    /// <summary>Adds patterns that start from a folder.</summary>
    public void Add(IEnumerable<string> patterns, string folder)
    {
        foreach (var pattern in patterns.Where(pattern => pattern != ""))
        {
            if (Path.IsPathRooted(pattern))
            {
                // The names that the pattern shares with the folder are no wildcards, whatever marks they hold.
                var full = Path.GetFullPath(pattern, folder);
                var start = Paths.Upwards(folder).FirstOrDefault(above => Paths.IsWithin(full, above, disk)) ?? Path.GetPathRoot(full)!;
                rules.Add((start, new Glob($"{full[start.Length..]}/**"), IsAbsolute: true));
            }
            else
            {
                var isBareName = !pattern.AsSpan().TrimEnd("/\\").ContainsAny('/', '\\');
                rules.Add((folder, new Glob($"{(isBareName ? "**/" : "")}{pattern}/**"), IsAbsolute: false));
            }
        }
    }

    /// <summary>Whether a pattern matches, counted from its own folder or, unless it is absolute, from the input's.</summary>
    public bool Covers(string fullPath, string inputFolder) => rules.Exists(rule =>
    {
        var glob = rule.Glob.For(disk.IgnoresCase(inputFolder));
        bool MatchesFrom(string folder) => glob.Matches(Glob.Segments(Paths.Relative(folder, fullPath, disk)));
        return (!rule.IsAbsolute && MatchesFrom(inputFolder))
            || ((Paths.IsWithin(fullPath, rule.Folder, disk) || glob.Names("..")) && MatchesFrom(rule.Folder));
    });
}
