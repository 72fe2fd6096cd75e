using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Html;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>A URL that the app spells out.</summary>
/// <param name="Url">As it is written, which is what the cache is asked for.</param>
/// <param name="IsSure">True for a <c>templateUrl</c> or an <c>ng-include</c>; false for any other string that names an HTML file.</param>
/// <param name="Source">The script or markup that holds it.</param>
/// <param name="Offset">Where.</param>
internal sealed record TemplateRequest(string Url, bool IsSure, SourceText Source, int Offset);

/// <summary>Finds the names by which an app asks for templates.</summary>
internal sealed partial class TemplateRequests
{
    private readonly List<TemplateRequest> found = [];

    public TemplateRequests(IEnumerable<BoundFile> scripts, IEnumerable<SourceFile> markup)
    {
        foreach (var script in scripts)
        {
            foreach (var literal in script.Tree.Program.AllNodes().Where(node => node.StringValue is not null).OrderBy(node => node.Start))
            {
                ReadString(literal, script.Source);
            }
        }

        foreach (var file in markup)
        {
            ReadMarkup(file.Text, new SourceText(file.Path, file.Text), offset: null);
        }
    }

    /// <summary>The names under which the app fills the cache itself.</summary>
    public HashSet<string> Supplied { get; } = [];

    /// <summary>Each local URL once, the sure ones first.</summary>
    public List<TemplateRequest> Open =>
    [
        .. found.Where(request => !Supplied.Contains(request.Url) && !MapUrl.HasScheme(request.Url) && request.Url is not ['/', '/', ..])
            .OrderByDescending(request => request.IsSure).DistinctBy(request => request.Url),
    ];

    [GeneratedRegex(@"^[^<>'""\n?#]{1,500}\.html?(?:[?#]\S*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlUrl { get; }

    [GeneratedRegex(@"^(?:(?:data|x)[-:_])?ng[-:_]include$", RegexOptions.IgnoreCase)]
    private static partial Regex Include { get; }

    [GeneratedRegex(@"'([^']*)'|""([^""]*)""")]
    private static partial Regex Quoted { get; }

    private static bool MayNameHtml(string text) => text.Contains(".htm", StringComparison.OrdinalIgnoreCase);

    private void ReadString(Node literal, SourceText source)
    {
        var text = literal.StringValue!;
        if (literal.Parent is CallExpression { Callee.LastName: "put", Arguments: [var key, _] } && key == literal)
        {
            Supplied.Add(text);
        }
        else if (HtmlUrl.IsMatch(text))
        {
            var holder = (literal.Parent as AssignmentExpression)?.Left ?? literal.Parent;
            found.Add(new TemplateRequest(text, holder?.StaticKey == "templateUrl", source, literal.Start));
        }
        else if (MayNameHtml(text) && text.Contains('<', StringComparison.Ordinal))
        {
            ReadMarkup(text, source, literal.Start);
        }
    }

    /// <param name="html">The markup.</param>
    /// <param name="source">The file that holds it.</param>
    /// <param name="offset">The place to name, unless the markup is the whole file.</param>
    private void ReadMarkup(string html, SourceText source, int? offset)
    {
        foreach (var element in HtmlDocument.Parse(html).Elements)
        {
            if (element.Name == "script" && element.Attribute("type")?.Value == "text/ng-template")
            {
                Supplied.Add(element.Attribute("id")?.Value ?? "");
                ReadMarkup(html[element.ContentStart..element.ContentEnd].Replace("<script", "<span", StringComparison.OrdinalIgnoreCase),
                    source, offset ?? element.ContentStart);
            }

            var includes = Include.IsMatch(element.Name) || element.Attributes.Any(attribute => Include.IsMatch(attribute.Name));
            foreach (var attribute in element.Attributes.Where(attribute => MayNameHtml(attribute.Value)))
            {
                var isInclude = includes && (Include.IsMatch(attribute.Name) || attribute.Name is "src" or "data-src");
                var quoted = Quoted.Matches(attribute.Value).Select(match => match.Value[1..^1]);
                found.AddRange(
                    from url in attribute.Name is "href" ? [] : quoted.DefaultIfEmpty(attribute.Value)
                    where HtmlUrl.IsMatch(url)
                    select new TemplateRequest(url, isInclude && attribute.Value.Trim().Length == url.Length + 2, source,
                        offset ?? attribute.ValueStart));
            }
        }
    }
}
