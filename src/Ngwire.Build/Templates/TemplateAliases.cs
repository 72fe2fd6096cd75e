namespace Ngwire.Build;

/// <summary>One more name for the template that is cached as <paramref name="Name"/>.</summary>
internal sealed record Alias(string Url, string Name);

/// <summary>Finds the template that each URL means, by the end of its path.</summary>
internal sealed class TemplateAliases
{
    private readonly IReadOnlyList<Template> templates;
    private readonly ILookup<string, Candidate> byFileName;
    private readonly Dictionary<string, Template> owners;
    private readonly HashSet<Template> asked = [];

    // What the sure URLs show: the files in `Folder` are asked for as `Prefix` and their path from there.
    private readonly HashSet<(string Folder, string Prefix)> mounts = [];

    private TemplateAliases(IReadOnlyList<Template> templates)
    {
        this.templates = templates;
        byFileName = templates.Select(template => new Candidate(template, PathOf(template.File.Path)))
            .ToLookup(candidate => Path.GetFileName(candidate.Path), StringComparer.OrdinalIgnoreCase);
        owners = templates.ToDictionary(template => template.Name);
    }

    /// <summary>The diagnostics' places are those of the requests.</summary>
    public static (List<Alias> Aliases, List<Diagnostic> Warnings) Find(IReadOnlyList<Template> templates, TemplateRequests requests,
        Page? page)
    {
        var finder = new TemplateAliases(templates);
        var choices = requests.Open.ConvertAll(request => (Request: request, Best: finder.BestFor(request, page)));
        List<Diagnostic> warnings = [];

        // The URLs that leave no doubt come first, because they may settle the others.
        foreach (var (request, best) in choices.Where(choice => choice.Best.Count > 0).OrderBy(choice => choice.Best.Count > 1))
        {
            if (finder.Settle(request, best) is { } chosen)
            {
                finder.Give(request, chosen);
            }
            else if (request.IsSure)
            {
                warnings.Add(Warning(request, "ambiguous-template",
                    $"`{request.Url}` may mean {best[0].Template.File.Path} or {best[1].Template.File.Path}, so it is not cached."));
            }
        }

        if (choices.Find(choice => choice.Request.IsSure).Request is { } first && choices.TrueForAll(choice => choice.Best.Count == 0))
        {
            warnings.Add(Warning(first, "unmatched-templates",
                "No URL in the code matches a template. "
                + $"This asks for `{first.Url}`, and the cache has names such as `{templates[0].Name}`."));
        }

        finder.NameTheRest(requests);
        var names = finder.owners.Select(pair => new Alias(pair.Key, pair.Value.Name));
        return ([.. names.Where(alias => alias.Url != alias.Name)], warnings);
    }

    private static Diagnostic Warning(TemplateRequest request, string code, string message) =>
        new(code, Severity.Warning, request.Source, request.Offset, message,
            "The browser will fetch it. To cache it, check the inputs, or choose the names with --base, --prefix or --strip-prefix.");

    private static string PathOf(string file) => Path.GetFullPath(file).Replace('\\', '/');

    private static string WithoutQuery(string url) => url.Split('?', '#')[0];

    /// <summary><c>../views//a.html?v=2</c> gives <c>/views/a.html</c>.</summary>
    private static string TailOf(string url) => string.Concat(Uri.UnescapeDataString(WithoutQuery(url)).Split('/', '\\')
        .Where(segment => segment is not ("" or "." or ".." or "~")).Select(segment => "/" + segment));

    private static int SharedSegments(string one, string other, StringComparer comparer) =>
        Enumerable.Reverse(one.Split('/')).Zip(Enumerable.Reverse(other.Split('/')))
            .TakeWhile(pair => pair.First != "" && comparer.Equals(pair.First, pair.Second)).Count();

    /// <summary>The templates that the URL fits best.</summary>
    private List<Candidate> BestFor(TemplateRequest request, Page? page)
    {
        if (owners.TryGetValue(request.Url, out var named))
        {
            return [new Candidate(named, PathOf(named.File.Path))];
        }

        var tail = TailOf(request.Url);
        var namesakes = byFileName[Path.GetFileName(tail)];
        if (page?.Site.Find(request.Url)?.File is { } served)
        {
            return [.. namesakes.Where(candidate => candidate.Path == PathOf(served))];
        }

        // Either the whole URL is the end of the file's path, or the URL only puts folders before the template's name.
        var fitting =
            from candidate in namesakes
            let holdsName = tail.EndsWith(TailOf(candidate.Template.Name), StringComparison.OrdinalIgnoreCase)
            where candidate.Path.EndsWith(tail, StringComparison.OrdinalIgnoreCase) || (request.IsSure && holdsName)
            group candidate by (SharedSegments(candidate.Path, tail, StringComparer.OrdinalIgnoreCase), holdsName,
                SharedSegments(candidate.Path, tail, StringComparer.Ordinal));
        return [.. fitting.MaxBy(group => group.Key) ?? Enumerable.Empty<Candidate>()];
    }

    private Candidate? Settle(TemplateRequest request, List<Candidate> best) => best.Count == 1 ? best[0]
        : best.FindAll(candidate => NamesByMounts(candidate.Path).Contains(WithoutQuery(request.Url))) is [var only] ? only
        : null;

    private void Give(TemplateRequest request, Candidate chosen)
    {
        owners[request.Url] = chosen.Template;
        asked.Add(chosen.Template);
        var url = WithoutQuery(request.Url);
        if (request.IsSure && SharedSegments(chosen.Path, url, StringComparer.Ordinal) is > 0 and var count)
        {
            var shared = string.Join('/', url.Split('/')[^count..]).Length;
            mounts.Add((chosen.Path[..^shared], url[..^shared]));
        }
    }

    /// <summary>Code that puts a URL together most likely spells it like those that are written out.</summary>
    private void NameTheRest(TemplateRequests requests)
    {
        var claims =
            from template in templates.Where(template => !asked.Contains(template))
            from name in NamesByMounts(PathOf(template.File.Path)).Distinct()
            group template by name;
        foreach (var claim in claims.Where(claim => claim.Count() == 1 && !requests.Supplied.Contains(claim.Key)))
        {
            owners.TryAdd(claim.Key, claim.First());
        }
    }

    private IEnumerable<string> NamesByMounts(string path) =>
        mounts.Where(mount => path.StartsWith(mount.Folder, StringComparison.Ordinal))
            .Select(mount => mount.Prefix + path[mount.Folder.Length..]);

    /// <summary>A template with its full path, in forward slashes.</summary>
    private sealed record Candidate(Template Template, string Path);
}
