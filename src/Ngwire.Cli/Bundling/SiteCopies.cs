using System.Text.RegularExpressions;
using Ngwire.Build;
using Ngwire.Cli.Input;
using Ngwire.Html;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli.Bundling;

/// <summary>
/// Chooses the files that go into the output as they are. Apps put the URLs of images and data together as they run, so all of those
/// go. Scripts and files of other types go only if something names them, since a site's folder holds tests, tools and settings too.
/// </summary>
internal sealed partial class SiteCopies
{
    private static readonly FileTypes Served = new((".html .htm .xhtml .css .json .geojson .xml .txt .csv .tsv .pdf .webmanifest .appcache "
        + ".png .jpg .jpeg .gif .svg .webp .avif .ico .bmp .cur .woff .woff2 .ttf .otf .eot .mp3 .wav "
        + ".ogg .mp4 .webm .vtt .wasm").Split(' '));

    private static readonly FileTypes Runnable = new(".js", ".mjs");
    private static readonly FileTypes MayNameFiles = new(".html", ".htm", ".xhtml", ".css", ".js", ".mjs", ".webmanifest");
    private static readonly FileTypes Sources = new([.. FileTypes.Scripts.Extensions, ".less", ".scss", ".sass", ".styl", ".jade", ".pug"]);

    private readonly Page page;
    private readonly string realFolder;
    private readonly Predicate<string> isExcluded;
    private readonly Dictionary<string, SiteFile> byTarget = [];
    private readonly Queue<SiteFile> unread = [];
    private readonly HashSet<string> seen = [];
    private readonly List<SiteFile> otherScripts;
    private readonly HashSet<string> builtTargets;

    /// <param name="page">The page.</param>
    /// <param name="built">What became of it.</param>
    /// <param name="listed">The other files in its folder.</param>
    /// <param name="list">Lists a folder that the search passes over, such as one in node_modules.</param>
    /// <param name="isExcluded">Tells the files that only a tag can bring in.</param>
    public SiteCopies(Page page, BuiltPage built, List<InputFile> listed, Func<string, List<InputFile>> list, Predicate<string> isExcluded)
    {
        (this.page, this.isExcluded, realFolder) = (page, isExcluded, Paths.Real(page.Site.Folder));
        var bundled = page.Scripts.Select(tag => Paths.Real(tag.File!.File)).ToHashSet();
        var unbundled = listed.FindAll(file => !bundled.Contains(file.RealPath));
        otherScripts = [.. unbundled.Where(IsRunnable).Select(InPlace)];
        builtTargets = [Path.GetFileName(page.File.Path), .. built.KeptInPlace.Select(script => script.Target)];

        page.Assets.ForEach(AddNamed);
        unbundled.Where(IsServed).Select(InPlace).ToList().ForEach(Add);

        // A library that finds its own URL loads plugins and skins from there.
        var beside = built.KeptInPlace.Select(script => Path.GetDirectoryName(script.File)!).Distinct()
            .Where(folder => folder != page.Site.Folder && Paths.IsWithin(folder, page.Site.Folder)).SelectMany(list)
            .Where(file => !bundled.Contains(file.RealPath) && (IsServed(file) || IsRunnable(file)));
        beside.Select(InPlace).ToList().ForEach(Add);

        // An AMD loader may ask for any script.
        if (page.Scripts.Exists(tag => tag.Element.Attribute("data-main") is not null))
        {
            otherScripts.ForEach(Add);
        }

        AddMentioned(WithoutComments(built.Text), referrer: null);
        built.Bundles.ForEach(bundle => AddMentioned(bundle.Code, referrer: null));
        while (unread.TryDequeue(out var next))
        {
            var input = new InputFile(next.File, next.File, next.File) { WasFound = true };
            AddMentioned(SourceReader.Read(input, legacy: null).Source?.Text ?? "", next);
        }

        var copied = Files.Select(file => file.File).ToHashSet();
        Skipped = [.. unbundled.Where(file => !copied.Contains(file.FullPath) && IsSource(file)).Select(file => file.Path)];
    }

    public IReadOnlyCollection<SiteFile> Files => byTarget.Values;

    /// <summary>The sources that are neither built nor copied.</summary>
    public List<string> Skipped { get; }

    public List<Diagnostic> Problems { get; } = [];

    [GeneratedRegex(@"(?<=[""'`]|url\(\s?|(?:src|href)=)[\w@%~./+-]*[./][\w@%~./+-]*(?=[\\""'`?#)>\s$])")]
    private static partial Regex PathLike { get; }

    [GeneratedRegex(@"(?:^|[/\\])(?:\.[^./\\][^/\\]*|(?:package(?:-lock)?|bower|composer|ngwire|[tj]sconfig.*|appsettings.*)\.json"
        + @"|(?:grunt|gulp)file\.\w+|[^/\\]*[._-](?:spec|test|conf)\.\w+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Tool { get; }

    private static bool IsServed(InputFile file) => Served.Includes(file.Path) && !Tool.IsMatch(file.Path);

    private static bool IsRunnable(InputFile file) => Runnable.Includes(file.Path) && !Tool.IsMatch(file.Path);

    private static bool IsSource(InputFile file) => Sources.Includes(file.Path) || SkippedSources.IsScript(file.Path) || IsServed(file);

    /// <summary>A conditional comment stays, since some browsers load what it names.</summary>
    private static string WithoutComments(string html) => new EditList(
        from comment in HtmlDocument.Parse(html).Nodes.OfType<HtmlComment>()
        where html.AsSpan(comment.Start).StartsWith("<!--") && !comment.Value.StartsWith('[')
        select Edit.Delete(comment.Start, comment.End)).ApplyTo(html);

    private SiteFile InPlace(InputFile file) =>
        new(file.FullPath, Path.GetRelativePath(page.Site.Folder, file.FullPath).Replace('\\', '/'), IsMoved: false);

    private bool IsInSite(SiteFile file) => Paths.IsWithin(Paths.Real(file.File), realFolder);

    private void AddNamed(Link link)
    {
        var file = link.File!;
        var rival = byTarget.GetValueOrDefault(file.Target)?.File ?? Path.Join(page.Site.Folder, file.Target);
        if (file.IsMoved && File.Exists(rival) && Paths.Real(rival) != Paths.Real(file.File))
        {
            Problems.Add(new Diagnostic("duplicate-file", Severity.Error, page.Source, link.Url.ValueStart,
                $"This file and {Path.GetRelativePath(".", rival)} would both become {file.Target}.", "Rename one of them."));
        }

        Take(file);
    }

    private void Add(SiteFile file)
    {
        if (!byTarget.ContainsKey(file.Target) && IsInSite(file) && !isExcluded(file.File))
        {
            Take(file);
        }
    }

    private void Take(SiteFile file)
    {
        if (!builtTargets.Contains(file.Target) && byTarget.TryAdd(file.Target, file) && MayNameFiles.Includes(file.File))
        {
            unread.Enqueue(file);
        }
    }

    /// <param name="text">Code, markup or styles.</param>
    /// <param name="referrer">The file that holds it, unless its URLs all count from the page.</param>
    private void AddMentioned(string text, SiteFile? referrer)
    {
        List<SiteFile> outside = [];
        foreach (var url in PathLike.Matches(text).Select(match => match.Value).Distinct().Where(url => !IsHidden(url)))
        {
            var isNew = seen.Add(url);
            if (Path.HasExtension(url) && referrer is not null && page.Site.FindBeside(referrer, url) is { } neighbour)
            {
                Add(neighbour);
                outside.AddRange(byTarget.ContainsKey(neighbour.Target) || IsInSite(neighbour) ? [] : [neighbour]);
            }

            if (isNew && Path.HasExtension(url) && page.Site.Find(url) is { } file)
            {
                Add(file);
                outside.AddRange(byTarget.ContainsKey(file.Target) || IsInSite(file) ? [] : [file]);
            }
            else if (isNew && url.Trim('/', '.') != "" && url.TrimStart('/', '.').Contains('/', StringComparison.Ordinal))
            {
                // The start of a URL that code completes, such as 'i18n/angular-locale_'.
                var start = page.Site.TargetOf(url) + (url.EndsWith('/') ? "/" : "");
                otherScripts.FindAll(script => script.Target.StartsWith(start, StringComparison.Ordinal)).ForEach(Add);
            }
        }

        WarnOf([.. outside.Where(file => Served.Includes(file.File) || Runnable.Includes(file.File))
            .ExceptBy(builtTargets, file => file.Target).Where(file => !isExcluded(file.File))], referrer);
    }

    private static bool IsHidden(string url) => url.Split('/').Any(segment => segment is ['.', not '.', ..]);

    private void WarnOf(List<SiteFile> outside, SiteFile? referrer)
    {
        if (outside.Count > 0)
        {
            var more = outside.Count > 1 ? $", like {outside.Count - 1} more" : "";
            var place = referrer is null ? page.File.Path : Path.GetRelativePath(".", referrer.File);
            Problems.Add(new Diagnostic("outside-site", Severity.Warning, place,
                $"This needs {Path.GetRelativePath(".", outside[0].File)}, which is outside the page's folder and so is not copied{more}.",
                $"Copy it to {outside[0].Target} in the output, name it in a tag such as <link rel=\"prefetch\">, "
                + "or move it into the page's folder."));
        }
    }
}
