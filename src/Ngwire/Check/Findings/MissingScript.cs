using Ngwire.Projects;

namespace Ngwire.Check;

internal sealed class MissingScript : Rule
{
    private static readonly string[] WordsOfOutputs =
        ["min", "bundle", "templates", "tpls", "config", "env", "vendor", "vendors", "generated", "gen", "build", "dist", "local",
            "cordova"];

    public override string Code => "missing-script";

    public override Severity Severity => Severity.Warning;

    public override string Summary => "A page's script tag names no file.";

    public override string Explanation => """
        The request fails, and whatever the script was to register is missing. Such a tag is often left over from a file that was moved or
        removed.

        A build or a server may make the file, so it is a warning, and only where most of the page's tags with the same first folder lead to
        the app's own scripts. Not reported: packages that are not installed, a name like that of a build's output (`app.min.js`,
        `templates.js`, `config.js`), and one with a source in another language.
        """;

    public override string ExamplePath => "index.html";

    public override IReadOnlyList<SourceFile> ExampleFiles =>
        [new("js/app.js", "angular.module('app', []);"), new("js/cart.js", "angular.module('app').value('cart', []);")];

    public override (string Faulty, string Corrected) Example => (
        "<script src=\"js/app.js\"></script>\n<script src=\"js/basket.js\"></script>\n<script src=\"js/cart.js\"></script>",
        "<script src=\"js/app.js\"></script>\n<script src=\"js/cart.js\"></script>");

    public override IEnumerable<Finding> Find(Project project)
    {
        var inputs = new Lazy<UrlMap>(() => new UrlMap(project.App.Files.Select(file => Paths.Full(file.Source.Path)), urls: []));
        return
            from page in project.Templates.All
            from scripts in project.Templates.ScriptTagsIn(page)
                .Select(script => (script.Url, script.File, Input: inputs.Value.FindExact(script.Url.Url, page.Home)))
                .GroupBy(script => UrlMap.SegmentsOfUrl(script.Url.Url) is [var first, _, ..] ? first : "")
            where scripts.Count(script => script.Input is not null) * 2 > scripts.Count()
            from script in scripts
            let segments = UrlMap.SegmentsOfUrl(script.Url.Url)
            where script is { File: null, Input: null } && segments[^1].EndsWith(".js", StringComparison.Ordinal)
            where !segments.Any(folder => folder is "node_modules" or "bower_components" or "lib" or "libs" or "vendor")
                && !Words.Of(segments[^1]).Exists(WordsOfOutputs.Contains)
            where !Siblings.WithOtherExtension(segments, project.Manifests.Folders, project.Disk)
            select new Finding(script.Url.Spot, Severity, $"No file fits the script's URL `{script.Url.Url}`.",
                "Correct the URL, or remove the tag.");
    }
}
