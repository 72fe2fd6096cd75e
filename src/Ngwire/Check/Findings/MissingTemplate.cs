using Ngwire.Projects;

namespace Ngwire.Check;

internal sealed class MissingTemplate : Rule
{
    // Where more of the URLs lead nowhere, a server or a build makes those templates.
    private const int FewFaults = 3;
    private const int UrlsPerFault = 5;

    public override string Code => "missing-template";

    public override Severity Severity => Severity.Warning;

    public override string Summary => "A `templateUrl` or an `ng-include` names no file.";

    public override string Explanation => """
        The request fails, and the view stays empty. A URL that differs from its file by letter case alone works on Windows and macOS,
        and then fails on a Linux server or in `$templateCache`.

        Only the server knows for sure, so it is a warning. ngwire [learns where URLs lead](check.md#templates) from those that do match a
        file, and reports one that should lie in a known folder. Not reported: the ids of `ng-template` scripts and of
        `$templateCache.put`, a URL that does not end in `.html`, and one with a source in another language (`list.pug`, `list.html.erb`).
        A folder that several URLs spell in the same other case gives one info, since the app evidently runs so.
        """;

    public override IReadOnlyList<SourceFile> ExampleFiles => [new("views/orders.html", "<p>Orders</p>")];

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).component('orders', { templateUrl: 'views/Orders.html' });",
        "angular.module('app', []).component('orders', { templateUrl: 'views/orders.html' });");

    public override IEnumerable<Finding> Find(Project project)
    {
        var targets = project.Templates.Targets.FindAll(pair => pair.Link.Url.Url.Split('?')[0]
            .EndsWith(".html", StringComparison.OrdinalIgnoreCase));
        return Missing(targets, project).Concat(InWrongCase(targets));
    }

    private IEnumerable<Finding> Missing(List<(TemplateLink Link, UrlTarget Target)> targets, Project project)
    {
        var found = targets.FindAll(pair => pair.Target.File is not null);
        var missing = targets.Where(pair => pair.Target.IsMissing).Select(pair => pair.Link)
            .Where(link => !link.Url.IsEnding || (found.Exists(pair => pair.Link.Url.IsEnding)
                && !project.Templates.CachedUrls.Any(id => id.EndsWith(link.Url.Url, StringComparison.Ordinal))))
            .Where(link => !HasOtherSource(link.Url.Url, project)).ToList();
        var count = missing.DistinctBy(link => link.Url.Url).Count();
        var isPlausible = count <= Math.Max(FewFaults, found.Count / UrlsPerFault);
        project.Unchecked.UnionWith(targets.Where(pair => pair.Target.File is null && !pair.Link.Url.IsEnding
            && !(isPlausible && pair.Target.IsMissing))
            .Select(pair => pair.Link.Url.Url));
        return
            from link in isPlausible ? missing : []
            let near = project.Templates.Map.Suggest(link.Url.Url)
            select new Finding(link.Url.Spot, Severity,
                $"No file fits the template's URL `{(link.Url.IsEnding ? "…" : "")}{link.Url.Url}`.",
                near is null ? "Correct the URL, or add the file."
                    : $"Did you mean {Path.GetRelativePath(project.Disk.CurrentFolder, near)}?");
    }

    private IEnumerable<Finding> InWrongCase(List<(TemplateLink Link, UrlTarget Target)> targets) =>
        from pair in targets
        where pair.Target.WrongCase is not null
        group pair.Link.Url by pair.Target.WrongCase!.Value into urls
        let isHabit = urls.DistinctBy(url => url.Url).Count() > 2
        from url in isHabit ? urls.Take(1) : urls
        select new Finding(url.Spot, isHabit ? Severity.Info : Severity,
            $"The URL `{url.Url}` differs from its file by letter case{(isHabit ? $", and so do {urls.Count() - 1} more" : "")}.",
            $"Write `{urls.Key.Actual}` for `{urls.Key.Written}`. It works only where the server ignores case.");

    private static bool HasOtherSource(string url, Project project) =>
        Siblings.WithOtherExtension(UrlMap.SegmentsOfUrl(url), project.Manifests.Folders, project.Disk);
}
