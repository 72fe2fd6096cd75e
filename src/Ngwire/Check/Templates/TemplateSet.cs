using Ngwire.Html;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Check;

/// <summary>A URL of a template, with the view that has it or the template that includes it.</summary>
internal sealed record TemplateLink(TemplateUrl Url, View? View, Template? Includer = null)
{
    public string Referrer => Paths.Full(Url.Spot.Source.Path);
}

/// <summary>All of an app's templates, each tied to the views that use it.</summary>
internal sealed class TemplateSet
{
    // A server may put a few folders of its own before a URL, as in /static/app/.
    private const int MostServerFolders = 2;

    private readonly DiskCache disk;
    private readonly bool showsFullPaths;
    private readonly Dictionary<string, Template> byPath = [];
    private readonly HashSet<string> fileNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Template?> cached = [];
    private readonly List<TemplateLink> links = [];

    /// <param name="app">The scripts, with their views and pages.</param>
    /// <param name="syntax">The HTML files among the inputs. Others are read when a URL or an import leads to them.</param>
    /// <param name="disk">Where those lie.</param>
    public TemplateSet(AppModel app, SyntaxReading syntax, DiskCache disk)
    {
        (this.disk, showsFullPaths) = (disk, app.Files.All(file => Path.IsPathRooted(file.Source.Path)));
        syntax.Templates.ForEach(Add);
        foreach (var key in syntax.Loose.CacheKeys)
        {
            cached.TryAdd(key, null);
        }

        foreach (var view in app.Views.Where(view => !view.Place.IsInTest))
        {
            Read(view);
        }

        // A file that is read adds its own links.
        for (var i = 0; i < links.Count; i++)
        {
            SeekOnDisk(links[i]);
        }

        var toFiles = links.FindAll(link => !cached.ContainsKey(link.Url.Url) && UrlMap.IsLocal(link.Url.Url));
        Map = new UrlMap(byPath.Keys, toFiles.Where(link => !link.Url.IsEnding).Select(link => link.Url.Url));
        Targets = toFiles.ConvertAll(link =>
            (link, link.Url.IsEnding ? Map.FindEnding(link.Url.Url, link.Referrer) : Map.Find(link.Url.Url, link.Referrer)));
        links.ForEach(link => Tie(cached.GetValueOrDefault(link.Url.Url), link));
        Targets.ForEach(pair => Tie(pair.Target.File is { } path ? byPath[path] : null, pair.Link));
    }

    public List<Template> All { get; } = [];

    public UrlMap Map { get; }

    /// <summary>The links that are no keys of the cache.</summary>
    public List<(TemplateLink Link, UrlTarget Target)> Targets { get; }

    public IEnumerable<string> CachedUrls => cached.Keys;

    /// <summary>The templates that each one includes.</summary>
    public List<(Template Includer, Template Included)> Inclusions { get; } = [];

    /// <summary>The modules that <c>ng-app</c> names.</summary>
    public List<string> RootModules => field ??=
        [.. All.SelectMany(template => template.Tags).Select(tag => tag["ngApp"]?.Value.Trim()).OfType<string>().Where(name => name != "")
            .Distinct()];

    /// <summary>The full paths of the scripts that pages load, as far as they are on the disk.</summary>
    public IEnumerable<string> LoadedScripts => All.SelectMany(ScriptTagsIn).Select(script => script.File).OfType<string>().Distinct();

    /// <summary>A page's scripts from its own host. A URL may count from the page, or from a folder above it.</summary>
    public IEnumerable<(TemplateUrl Url, string? File)> ScriptTagsIn(Template page) =>
        from tag in page.FullPath is null ? [] : page.Tags
        where tag.Name == "script"
        let source = tag["src"]
        where source?.Value.TrimStart('~') is { } url && UrlMap.IsLocal(url)
        let written = source.Value.TrimStart('~', '/').Split('?', '#')[0]
        select (new TemplateUrl(written, page.SpotOf(source.Value, source.ValueStart)),
            Paths.Upwards(page.FullPath!).Skip(1).Select(folder => Paths.From(folder, written)).FirstOrDefault(disk.IsFile));

    private static HtmlAttribute? IncludedBy(Tag tag) => tag["ngInclude"] switch
    {
        { Value: not "" } own => own,
        null when tag.Name != "ngInclude" => null,
        _ => tag["src"],
    };

    private void Read(View view)
    {
        foreach (var source in view.Templates)
        {
            switch (source)
            {
                case InlineTemplate inline:
                    var template = Template.Of(inline);
                    Add(template);
                    Tie(template, view);
                    break;
                case ImportedTemplate import when import.FullPath.EndsWith(".html", StringComparison.OrdinalIgnoreCase):
                    Tie(Load(import.FullPath), view);
                    break;
                case TemplateUrl url:
                    links.Add(new TemplateLink(url, view));
                    break;
            }
        }
    }

    private void Add(Template template)
    {
        All.Add(template);
        if (template.FullPath is { } path)
        {
            byPath[path] = template;
            fileNames.Add(Path.GetFileName(path));
        }

        foreach (var tag in template.Tags)
        {
            template.IsUsed |= tag["ngApp"] is not null;
            if (tag.Name == "script" && tag["type"]?.Value == "text/ng-template" && tag["id"] is { } id)
            {
                var inner = template.Inside(tag.Element);

                // Pages often use one id, such as modal.html, for different templates.
                cached[id.Value] = cached.ContainsKey(id.Value) ? null : inner;
                Add(inner);
            }
            else if (IncludedBy(tag) is { } source && new Expression(source.Value, source.ValueStart, tag.Element).Literal is { } url)
            {
                links.Add(new TemplateLink(new TemplateUrl(url, template.SpotOf(url, source.ValueStart)), View: null, template));
            }
        }
    }

    private Template? Load(string path)
    {
        if (!byPath.ContainsKey(path) && VendorSearch.TextOf(path, disk) is { } text)
        {
            Add(Template.Of(new SourceText(showsFullPaths ? path : Path.GetRelativePath(disk.CurrentFolder, path), text)));
        }

        return byPath.GetValueOrDefault(path);
    }

    /// <summary>The inputs may be the scripts alone, with the templates in a folder beside theirs.</summary>
    private void SeekOnDisk(TemplateLink link)
    {
        var url = UrlMap.SegmentsOfUrl(link.Url.Url);
        if (UrlMap.IsLocal(link.Url.Url) && url[^1].Contains(".htm", StringComparison.OrdinalIgnoreCase)
            && !cached.ContainsKey(link.Url.Url)
            && disk.IsFile(link.Referrer) && !IsAmongFiles(url))
        {
            var places =
                from dropped in Enumerable.Range(0, Math.Clamp(url.Length - 1, 1, MostServerFolders + 1))
                from folder in Paths.Upwards(link.Referrer).Skip(1)
                select Path.Join([folder, .. url[dropped..]]);
            _ = places.FirstOrDefault(disk.IsFile) is { } path ? Load(path) : null;
        }
    }

    private bool IsAmongFiles(string[] url) => fileNames.Contains(url[^1]) && Path.DirectorySeparatorChar + Path.Join(url) is var ending
        && byPath.Keys.Any(path => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private void Tie(Template? template, TemplateLink link)
    {
        Tie(template, link.View);
        if (template is not null && link.Includer is { } includer)
        {
            template.IsIncluded = true;
            Inclusions.Add((includer, template));
        }
    }

    private static void Tie(Template? template, View? view)
    {
        template?.IsUsed = true;
        template?.Views.AddRange(view is null ? [] : [view]);
    }
}
