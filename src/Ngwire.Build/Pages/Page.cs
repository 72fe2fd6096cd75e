using System.Text.RegularExpressions;
using Ngwire.Html;
using Ngwire.Projects;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>An attribute of the page that names a local file.</summary>
/// <param name="Element">Its tag.</param>
/// <param name="Url">The attribute.</param>
/// <param name="Block">The block that holds the tag.</param>
/// <param name="File">Null if there is no such file.</param>
internal sealed record Link(HtmlElement Element, HtmlAttribute Url, BuildBlock? Block, SiteFile? File);

/// <summary>A page, and the files that its tags name.</summary>
internal sealed partial class Page
{
    /// <param name="file">The page.</param>
    /// <param name="isExcluded">Tells by its full path a script that is not to be built. It need not exist.</param>
    /// <param name="disk">The disk.</param>
    public Page(SourceFile file, Predicate<string> isExcluded, IDisk disk)
    {
        File = file;
        Source = new SourceText(file.Path, file.Text) { IsPage = true };
        Document = HtmlDocument.Parse(file.Text, isXhtml: file.Path.EndsWith(".xhtml", StringComparison.OrdinalIgnoreCase));
        Blocks = [.. BuildBlock.In(Document)];
        var elements = Document.Elements.Where(element => !IsRemoved(element.Start)).ToList();
        var baseUrl = elements.Where(element => element.Name == "base").Select(element => element.Attribute("href"))
            .FirstOrDefault(url => url is not null);
        var urls = elements.SelectMany(element => UrlsOf(element).Select(url => (Element: element, Url: url))).ToList();
        Site = new SiteUrls(Path.GetDirectoryName(Paths.Full(file.Path))!, baseUrl?.Value, urls.Select(pair => pair.Url.Value), disk);
        foreach (var (element, url) in urls)
        {
            var isScript = element is { Name: "script", IsForeign: false } && Pages.KindOf(element) != ScriptKind.Data;
            if (!Site.IsLocal(url.Value) || (isScript && HasServerTags(file.Text.AsSpan(element.Start..element.ContentStart))))
            {
                ListsAllScripts &= !isScript;
                continue;
            }

            var link = Follow(element, url, isScript, disk);
            var isLeftAlone = isExcluded(link.File?.File ?? Site.ExpectedFile(url.Value));
            var isBuilt = isScript && !isLeftAlone && Pages.KindOf(element) == ScriptKind.Classic && !IsInTemplate(element);
            ListsAllScripts &= isBuilt || !isScript;
            if (link.File is not null)
            {
                (isBuilt ? Scripts : Assets).Add(link);
            }
            else if (!isLeftAlone)
            {
                Problems.Add(Missing(link, isScript));
            }
        }

        ListsAllScripts &= !ServerTag.IsMatch(file.Text);
    }

    public SourceFile File { get; }

    public SourceText Source { get; }

    public HtmlDocument Document { get; }

    public SiteUrls Site { get; }

    public List<BuildBlock> Blocks { get; }

    /// <summary>The scripts to build, in the page's order.</summary>
    public List<Link> Scripts { get; } = [];

    /// <summary>The other files that tags name.</summary>
    public List<Link> Assets { get; } = [];

    public List<Diagnostic> Problems { get; } = [];

    /// <summary>Whether the build sees every script that the page loads.</summary>
    public bool ListsAllScripts { get; } = true;

    public bool IsStrict => StrictDi.IsMatch(File.Text);

    [GeneratedRegex(@"ng[-:_]strict[-:_]di|\bstrictDi\b")]
    private static partial Regex StrictDi { get; }

    [GeneratedRegex(@"<%|<\?(?!xml)|\{%|<!--#|\{\{[#{]|@Scripts\.|\sth:\w+=|\sasp-[\w-]+=")]
    private static partial Regex ServerTag { get; }

    /// <summary>Whether a server has to fill in parts of some markup.</summary>
    public static bool HasServerTags(ReadOnlySpan<char> html) => ServerTag.IsMatch(html);

    public bool IsRemoved(int offset) =>
        Blocks.Exists(block => block.IsRemoved && block.Opening.Start <= offset && offset < block.Closing.End);

    private static IEnumerable<HtmlAttribute> UrlsOf(HtmlElement element)
    {
        string[] names = element.Name switch
        {
            "script" or "img" or "source" or "audio" or "track" or "embed" => ["src"],
            "video" => ["src", "poster"],
            "object" => ["data"],
            "link" when element.Attribute("rel")?.Value is not ("canonical" or "alternate" or "next" or "prev") => ["href"],
            _ => [],
        };
        return names.Select(element.Attribute).OfType<HtmlAttribute>();
    }

    private static bool IsInTemplate(HtmlElement element)
    {
        var above = element.Parent;
        while (above is { Name: not "template" })
        {
            above = above.Parent;
        }

        return above is not null;
    }

    private Link Follow(HtmlElement element, HtmlAttribute url, bool isScript, IDisk disk)
    {
        // A block's search paths start from the Gruntfile's folder, which is the current one or lies just above the page.
        var block = Blocks.Find(candidate => candidate.Holds(element));
        string[] homes = [disk.CurrentFolder, Path.GetDirectoryName(Site.Folder) ?? Site.Folder, Site.Folder];
        var roots = (block?.SearchPaths ?? []).SelectMany(path => homes.Select(home => Paths.From(home, path))).ToList();
        var path = url.Value.Split('?', '#')[0];
        var coffee = isScript && path.EndsWith(".js", StringComparison.Ordinal) ? path[..^".js".Length] + ".coffee" : null;
        return new Link(element, url, block, Site.Find(url.Value, roots) ?? (coffee is null ? null : Site.Find(coffee, roots)));
    }

    private Diagnostic Missing(Link link, bool isScript) => new(
        "missing-file", isScript ? Severity.Error : Severity.Warning, Source, link.Url.ValueStart,
        $"There is no file {Path.GetRelativePath(".", Site.ExpectedFile(link.Url.Value))}.",
        "Correct the URL. If the server or another tool provides it, "
        + $"pass --exclude {Path.GetFileName(Site.ExpectedFile(link.Url.Value))}, and the tag stays as it is.");
}
