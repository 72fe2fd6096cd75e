using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>What a URL leads to.</summary>
/// <param name="File">The full path of its file, if there is one.</param>
/// <param name="IsMissing">Whether other URLs show where the file should be, and it is not there.</param>
/// <param name="WrongCase">The part of the URL that differs from the file's path by letter case alone, and how the path has it.</param>
internal sealed record UrlTarget(string? File, bool IsMissing = false, (string Written, string Actual)? WrongCase = null);

/// <summary>
/// Learns how URLs map to files, since only the server and the build know. A <em>mount</em> says that URLs with some start lie in some
/// folder. One is believed if a whole URL fits it, or if two URLs do.
/// </summary>
internal sealed class UrlMap
{
    private readonly ILookup<string, (string Path, string[] Segments)> byName;
    private readonly HashSet<string> folders = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Mount, List<string[]>> mounts;

    /// <param name="files">Full paths.</param>
    /// <param name="urls">The URLs to learn from.</param>
    public UrlMap(IEnumerable<string> files, IEnumerable<string> urls)
    {
        byName = files.Select(path => (Path: path, Segments: SegmentsOf(path)))
            .ToLookup(file => file.Segments[^1], StringComparer.OrdinalIgnoreCase);
        foreach (var (_, segments) in byName.SelectMany(named => named).DistinctBy(file => Path.GetDirectoryName(file.Path)))
        {
            folders.UnionWith(Enumerable.Range(1, segments.Length - 1).Select(length => Join(segments[..length])));
        }

        mounts = urls.Select(SegmentsOfUrl).DistinctBy(Join).SelectMany(url => BestMatches(url).Select(match => (match.Mount, url)))
            .GroupBy(pair => pair.Mount, pair => pair.url).Where(group => group.Key.Start == "" || group.Count() > 1)
            .ToDictionary(group => group.Key, group => group.ToList());
    }

    public static string[] SegmentsOfUrl(string url) => SegmentsOf(url.Split('?', '#')[0]);

    /// <summary>Whether it is written out, and names no other host.</summary>
    public static bool IsLocal(string url) => SegmentsOfUrl(url).Length > 0 && !url.StartsWith("//", StringComparison.Ordinal)
        && !url.Split('?')[0].AsSpan().ContainsAny($":{{}}<>%@~$*\0{InlineTemplate.Hole}");

    /// <param name="written">The URL.</param>
    /// <param name="referrer">The full path of the file that has it. Of several files that fit, the nearest is meant.</param>
    public UrlTarget Find(string written, string referrer)
    {
        var url = SegmentsOfUrl(written);
        var matches = Matches(url).OrderByDescending(match => match.Length).ThenBy(match => match.WrongCase is not null)
            .ThenByDescending(match => match.Path.AsSpan().CommonPrefixLength(referrer)).ToList();
        return matches.Find(match => match.Length == url.Length || IsBelieved(match)) is { } found
            ? new UrlTarget(found.Path, WrongCase: found.WrongCase)
            : mounts.Any(mount => Covers(mount.Key, mount.Value, url)) ? new UrlTarget(File: null, IsMissing: true)
            : new UrlTarget(matches is [var only] ? only.Path : null);
    }

    /// <summary>The nearest file whose path ends with the whole URL.</summary>
    public string? FindExact(string written, string referrer) => SegmentsOfUrl(written) is var url
        ? Matches(url).Where(match => match.Length == url.Length).MaxBy(match => match.Path.AsSpan().CommonPrefixLength(referrer))?.Path
        : null;

    /// <summary>What a URL leads to of which only the end is written out.</summary>
    public UrlTarget FindEnding(string ending, string referrer)
    {
        var segments = SegmentsOfUrl(ending);
        var files = (segments.Length > 1 ? byName[segments[^1]] : byName.SelectMany(named => named))
            .Where(file => file.Path.EndsWith(segments[^1], StringComparison.OrdinalIgnoreCase))
            .Where(file => Join(file.Segments).EndsWith(Join(segments), StringComparison.OrdinalIgnoreCase)).Select(file => file.Path)
            .ToList();

        // With a computed name before it, as in `kind + '-view.html'`, any of the files may be meant.
        var whole = files.FindAll(path => Path.GetFileName(path).Equals(segments[^1], StringComparison.OrdinalIgnoreCase));
        return new UrlTarget(whole.MaxBy(path => path.AsSpan().CommonPrefixLength(referrer)),
            IsMissing: files.Count == 0
                && (segments.Length == 1 || folders.Any(folder => folder.EndsWith(Join(segments[..^1]), StringComparison.Ordinal))));
    }

    /// <summary>A file that has the URL's name in another folder, or nearly that name in its folder.</summary>
    public string? Suggest(string written)
    {
        var url = SegmentsOfUrl(written);
        var siblings = byName.SelectMany(named => named)
            .Where(file => url.Length < 2 || file.Segments is [.., var folder, _] && folder == url[^2]);
        return byName[url[^1]].Select(file => file.Path).ToList() is [var moved] ? moved
            : new Text.NameIndex(siblings.Select(file => file.Segments[^1])).Nearest(url[^1], limit: 3) is { } near
                ? siblings.First(file => file.Segments[^1] == near).Path
                : null;
    }

    private static string[] SegmentsOf(string path) => [.. path.Split('/', '\\').Where(segment => segment is not ("" or "." or ".."))];

    private static string Join(string[] segments) => string.Join('/', segments);

    /// <summary>A library's own URLs start with folders that the app does not have. A bare name is often an entry of the cache.</summary>
    private bool Covers(Mount mount, List<string[]> fitting, string[] url)
    {
        var depth = mount.Start == "" ? 0 : mount.Start.Count('/') + 1;
        return url.Length > depth && Join(url[..depth]).Equals(mount.Start, StringComparison.OrdinalIgnoreCase) && (url.Length == depth + 1
            ? fitting.Exists(other => other.Length == url.Length)
            : folders.Contains($"{mount.Folder}/{url[depth]}".TrimStart('/')));
    }

    /// <summary>Two folders and a name are no chance. And a build may gather several folders under one start.</summary>
    private bool IsBelieved(Match match) =>
        mounts.ContainsKey(match.Mount) || match.Length > 2
        || (match.Length > 1 && mounts.Keys.Any(mount => mount.Start == match.Mount.Start));

    private IEnumerable<Match> BestMatches(string[] url) =>
        Matches(url).GroupBy(match => match.Length).MaxBy(group => group.Key)?.AsEnumerable() ?? [];

    private IEnumerable<Match> Matches(string[] url)
    {
        foreach (var (path, segments) in byName[url[^1]])
        {
            var length = 0;
            (string, string)? wrongCase = null;
            while (length < Math.Min(url.Length, segments.Length)
                && url[^(length + 1)].Equals(segments[^(length + 1)], StringComparison.OrdinalIgnoreCase))
            {
                length++;
                wrongCase ??= url[^length] == segments[^length] ? null : (url[^length], segments[^length]);
            }

            yield return new Match(path, length, new Mount(Join(url[..^length]).ToLowerInvariant(), Join(segments[..^length])), wrongCase);
        }
    }

    private sealed record Mount(string Start, string Folder);

    private sealed record Match(string Path, int Length, Mount Mount, (string, string)? WrongCase);
}
