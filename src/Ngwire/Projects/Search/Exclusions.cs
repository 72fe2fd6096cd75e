namespace Ngwire.Projects;

/// <summary>The user's patterns of what to leave out. To match a folder is to match all that is in it.</summary>
internal sealed class Exclusions
{
    private readonly List<(string Folder, Glob Glob)> rules = [];

    /// <summary>Adds patterns that start from a folder.</summary>
    public void Add(IEnumerable<string> patterns, string folder)
    {
        foreach (var pattern in patterns.Where(pattern => pattern != ""))
        {
            var isBareName = !pattern.AsSpan().TrimEnd("/\\").ContainsAny('/', '\\');
            var relative = Path.IsPathRooted(pattern) ? Path.GetRelativePath(folder, pattern) : pattern;
            rules.Add((folder, new Glob($"{(isBareName ? "**/" : "")}{relative}/**")));
        }
    }

    /// <summary>Whether a pattern matches, counted from its own folder or from the input's.</summary>
    public bool Covers(string fullPath, string inputFolder) => rules.Exists(rule =>
        rule.Glob.Matches(Glob.Segments(Path.GetRelativePath(inputFolder, fullPath)))
        || ((Paths.IsWithin(fullPath, rule.Folder) || rule.Glob.Names(".."))
            && rule.Glob.Matches(Glob.Segments(Path.GetRelativePath(rule.Folder, fullPath)))));
}
