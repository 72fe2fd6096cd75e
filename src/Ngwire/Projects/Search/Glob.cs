namespace Ngwire.Projects;

/// <summary>A pattern for paths, with <c>*</c>, <c>?</c>, <c>**</c>, <c>{a,b}</c> and the brackets of a <see cref="NameGlob"/>.</summary>
internal sealed class Glob
{
    private const int MaxAlternatives = 1024;
    private const string AnyFolders = "**";

    private readonly string[][] alternatives;
    private readonly bool ignoresCase;

    public Glob(string pattern)
        : this(Expand(pattern))
    {
    }

    private Glob(List<string> alternatives) => this.alternatives = [.. alternatives.Select(Segments)];

    private Glob(Glob exact)
    {
        alternatives = Array.ConvertAll(exact.alternatives, Lowered);
        ignoresCase = true;
    }

    private Glob Caseless => field ??= new Glob(this);

    /// <summary>As a tsconfig has them: braces stand for themselves.</summary>
    public static Glob OfWildcards(string pattern) => new([pattern]);

    public static bool IsPattern(string text) =>
        text.AsSpan().ContainsAny('*', '?', '{') || HasPair(text, '[', ']') || HasPair(text, '(', ')');

    /// <summary>Cuts <c>src/app/**/*.js</c> into the folder to search and the pattern for what is in it.</summary>
    /// <param name="text">The whole glob.</param>
    /// <param name="isFolder">Tells whether brackets before the first wildcard belong to a folder's name.</param>
    public static (string Folder, string Pattern) Split(string text, Predicate<string> isFolder)
    {
        var split = SplitAtFirst(text, "*?{");
        return NameGlob.HasBrackets(split.Folder) && !isFolder(split.Folder) ? SplitAtFirst(text, "[(") : split;
    }

    public static string[] Segments(string path) =>
        [.. path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Where(segment => segment != ".")];

    /// <summary>The pattern for a disk that minds letter case, or for one that does not.</summary>
    public Glob For(bool diskIgnoresCase) => diskIgnoresCase ? Caseless : this;

    public bool Matches(string[] path) => AnyMatches(path, orBelow: false);

    public bool MayMatchBelow(string[] folder) => AnyMatches(folder, orBelow: true);

    /// <summary>Whether the pattern spells out this ending of a file's name, and so asks for such files.</summary>
    public bool Spells(string ending) => ending != "" && Array.Exists(
        alternatives, pattern => pattern is [.., var name] && name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the pattern spells out this folder's name.</summary>
    public bool Names(string folder) =>
        Array.Exists(alternatives, pattern => pattern.Contains(ignoresCase ? folder.ToLowerInvariant() : folder));

    private static string[] Lowered(string[] names) => Array.ConvertAll(names, name => name.ToLowerInvariant());

    private bool AnyMatches(string[] path, bool orBelow)
    {
        var names = ignoresCase ? Lowered(path) : path;
        return Array.Exists(alternatives, pattern => Matches(pattern, names, orBelow));
    }

    private static (string Folder, string Pattern) SplitAtFirst(string text, string marks)
    {
        var mark = text.AsSpan().IndexOfAny(marks) is >= 0 and var at ? at : text.Length;
        var cut = text.AsSpan(0, mark).LastIndexOfAny('/', '\\') + 1;
        return (cut == 0 ? "." : text[..cut].Replace('\\', '/'), text[cut..]);
    }

    private static bool Matches(ReadOnlySpan<string> pattern, ReadOnlySpan<string> path, bool orBelow)
    {
        // Going back to the last `**` alone is enough, and keeps the time polynomial.
        var (at, lastAny, resumeAt) = (0, -1, 0);
        for (var i = 0; i < path.Length;)
        {
            if (at < pattern.Length && pattern[at] == AnyFolders)
            {
                (lastAny, resumeAt) = (at++, i);
            }
            else if (at < pattern.Length && MatchesName(pattern[at], path[i]))
            {
                (at, i) = (at + 1, i + 1);
            }
            else if (lastAny >= 0)
            {
                (at, i) = (lastAny + 1, ++resumeAt);
            }
            else
            {
                return false;
            }
        }

        return orBelow ? lastAny >= 0 || at < pattern.Length : !pattern[at..].ContainsAnyExcept(AnyFolders);
    }

    // The letter case of an extension never counts.
    private static bool MatchesName(string pattern, string name) =>
        NameGlob.Matches(pattern, name) || (WithLowerExtension(name) is var lower && lower != name && NameGlob.Matches(pattern, lower));

    private static bool HasPair(string text, char open, char close) => text.IndexOf(open) is >= 0 and var at && text.IndexOf(close, at) > 0;

    private static string WithLowerExtension(string name) =>
        name.LastIndexOf('.') is var dot and > 0 ? name[..dot] + name[dot..].ToLowerInvariant() : name;

    private static List<string> Expand(string pattern)
    {
        var finished = new List<string>();
        var pending = new Stack<string>([pattern]);
        while (pending.TryPop(out var text))
        {
            var open = text.LastIndexOf('{');
            var close = open < 0 ? -1 : text.IndexOf('}', open);
            if (close < 0)
            {
                finished.Add(text);
                continue;
            }

            foreach (var choice in text[(open + 1)..close].Split(','))
            {
                pending.Push(text[..open] + choice + text[(close + 1)..]);
            }

            if (finished.Count + pending.Count > MaxAlternatives)
            {
                throw SettingsException.InCall($"`{pattern}` has more than {MaxAlternatives} alternatives.", "Use `*` for some of them.");
            }
        }

        return finished;
    }
}
