using System.Text.RegularExpressions;
using Ngwire.Projects;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>The file that a URL names.</summary>
/// <param name="File">Its full path.</param>
/// <param name="Target">Its place in the output folder, in forward slashes.</param>
/// <param name="IsMoved">Whether the URL leads out of the output folder, so that the copy needs another.</param>
internal sealed record SiteFile(string File, string Target, bool IsMoved);

/// <summary>Turns the URLs of a page into files. The page's folder is taken to be the root of the site.</summary>
internal sealed partial class SiteUrls
{
    private readonly IDisk disk;
    private readonly bool isBaseRemote;

    // The URL path at which the folder is served, and the way from the folder to where relative URLs start.
    private readonly string[] mount = [];
    private readonly string[] start = [];

    /// <param name="folder">The page's folder, as a full path.</param>
    /// <param name="baseUrl">What the page's <c>base</c> element says.</param>
    /// <param name="samples">Some of the page's URLs. They show whether <c>/shop/</c> as a base is the folder, or lies in it.</param>
    /// <param name="disk">The disk.</param>
    public SiteUrls(string folder, string? baseUrl, IEnumerable<string> samples, IDisk disk)
    {
        (Folder, this.disk) = (folder, disk);
        if (baseUrl is null || HasServerCode(baseUrl))
        {
            return;
        }

        isBaseRemote = IsRemote(baseUrl);
        var path = PathOf(baseUrl);
        start = Resolve([], path.EndsWith("..", StringComparison.Ordinal) ? path : path[..(path.LastIndexOf('/') + 1)]);
        if (path.StartsWith('/'))
        {
            var relative = samples.Where(IsLocal).Select(PathOf).Where(sample => !sample.StartsWith('/')).ToList();
            int Found(string[] from) => relative.Count(sample => FileAt(folder, Resolve(from, sample)) is not null);
            var liesInside = relative.Count > 0 ? Found(start) > Found([]) : disk.KindOf(Path.Join([folder, .. start])) == EntryKind.Folder;
            (mount, start) = liesInside ? ([], start) : (start, Array.Empty<string>());
        }
    }

    public string Folder { get; }

    [GeneratedRegex(@"<[%?#]|\{[{%#]|[$#]\{|\[\[|^\s*~/|(?:^|=)@|@[(@]|/@[A-Z]|(?:^/?|=)\$")]
    private static partial Regex ServerCode { get; }

    public static bool HasServerCode(string url) => ServerCode.IsMatch(url);

    public static bool IsFromRoot(string url) => PathOf(url).StartsWith('/');

    public bool IsLocal(string url) => !isBaseRemote && !IsRemote(url) && !HasServerCode(url) && PathOf(url) != "";

    /// <summary>Where the URL's file would lie, if nothing but the page told.</summary>
    public string ExpectedFile(string url) => Paths.From(Folder, string.Join('/', PlaceOf(url, start).Place));

    /// <summary>Null if the URL is not local, or if there is no such file.</summary>
    /// <param name="url">As the page would use it.</param>
    /// <param name="roots">Other folders that are served as if they were the page's.</param>
    public SiteFile? Find(string url, IEnumerable<string>? roots = null)
    {
        if (!IsLocal(url))
        {
            return null;
        }

        var (place, isOffMount) = PlaceOf(url, start);
        var inside = Inside(place);
        if (FileAt(Folder, place) is { } file)
        {
            return new SiteFile(file, string.Join('/', inside), isOffMount || inside.Length < place.Length);
        }

        // A browser drops a `..` at the root, and a server often adds folders such as /bower_components from above the page.
        var above = IsFromRoot(url) ? FoldersAbove() : [];
        var other = (roots ?? []).Prepend(Folder).Concat(above).Select(root => FileAt(root, inside)).OfType<string>().FirstOrDefault();
        return other is null ? null : new SiteFile(other, string.Join('/', inside), isOffMount);
    }

    /// <summary>The file that a URL names in a style sheet or a module, which counts from its own place.</summary>
    public SiteFile? FindBeside(SiteFile referrer, string url)
    {
        if (IsRemote(url) || IsFromRoot(url))
        {
            return null;
        }

        var target = string.Join('/', Inside(Resolve(referrer.Target.Split('/')[..^1], PathOf(url))));
        var file = FileAt(Path.GetDirectoryName(referrer.File)!, Resolve([], PathOf(url)));
        return file is null ? null : new SiteFile(file, target, IsMoved: false);
    }

    /// <summary>The place in the output folder that a URL of the page leads to.</summary>
    public string TargetOf(string url) => string.Join('/', Inside(PlaceOf(url, start).Place));

    /// <summary>How the page names a file of the output folder.</summary>
    public string UrlOf(string target, bool fromRoot)
    {
        var (from, to) = (Inside(start), target.Split('/'));
        var shared = from.Zip(to[..^1]).TakeWhile(pair => pair.First == pair.Second).Count();
        string[] way = fromRoot ? ["", .. mount, .. to] : [.. from[shared..].Select(_ => ".."), .. to[shared..]];
        return MapUrl.Escape(string.Join('/', way));
    }

    private static bool IsRemote(string url) => MapUrl.HasScheme(url.Trim()) || PathOf(url).StartsWith("//", StringComparison.Ordinal);

    private static string PathOf(string url) => Uri.UnescapeDataString(url.Trim().Split('?', '#')[0]).Replace('\\', '/').Replace('\0', '_');

    private static string[] Inside(string[] place) => [.. place.SkipWhile(segment => segment == "..")];

    /// <summary>Only the start of the result can hold <c>..</c>.</summary>
    private static string[] Resolve(string[] from, string path)
    {
        List<string> place = [.. from];
        foreach (var segment in path.Split('/').Where(segment => segment is not ("" or ".")))
        {
            if (segment == ".." && place is [.., not ".."])
            {
                place.RemoveAt(place.Count - 1);
            }
            else
            {
                place.Add(segment);
            }
        }

        return [.. place];
    }

    private (string[] Place, bool IsOffMount) PlaceOf(string url, string[] from)
    {
        if (!IsFromRoot(url))
        {
            return (Resolve(from, PathOf(url)), false);
        }

        var place = Inside(Resolve([], PathOf(url)));
        return place.AsSpan().StartsWith(mount) ? (place[mount.Length..], false) : (place, true);
    }

    /// <summary>The parent, and those above it up to the current folder.</summary>
    private IEnumerable<string> FoldersAbove() =>
        Paths.Upwards(Folder).Skip(1).Where((folder, i) => i == 0 || Paths.IsWithin(folder, disk.CurrentFolder));

    /// <summary>A site that was served from Windows may spell its own paths in any letter case.</summary>
    private string? FileAt(string root, string[] place)
    {
        var path = root;
        foreach (var segment in place)
        {
            var next = Path.GetFullPath(Path.Join(path, segment));
            if ((disk.KindOf(next) == EntryKind.Missing ? InOtherCase(path, segment) : next) is not { } found)
            {
                return null;
            }

            path = found;
        }

        return disk.KindOf(path) == EntryKind.File ? path : null;
    }

    private string? InOtherCase(string folder, string name)
    {
        try
        {
            var entries = disk.KindOf(folder) == EntryKind.Folder ? disk.List(folder) : [];
            return entries.FindAll(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is [var only]
                ? Path.Join(folder, only.Name)
                : null;
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return null;
        }
    }
}
