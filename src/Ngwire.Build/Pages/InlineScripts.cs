using Ngwire.Annotate;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>A page's inline scripts. They are analysed with the rest, because they may register a function that will be minified.</summary>
internal sealed class InlineScripts(Page? page)
{
    /// <summary>One that does not parse, as with a server's code in it, stays as it is.</summary>
    public List<BoundFile> Files { get; } =
    [
        .. from script in page is null ? [] : ParsedFile.AllIn(page.File)
           where script is { Bound: not null, Source.Page: not null } && !page!.IsRemoved(script.Source.Offset)
           select script.Bound!,
    ];

    /// <summary>They are not minified, so they are edited only for <c>strictDi</c> or for another file's function.</summary>
    public (List<Edit> Edits, int Added) Annotate(AnnotationPlan plan, AppModel model, BuildReport report)
    {
        var isStrict = page is not null
            && (page.IsStrict || model.Sites.Any(site => site.Row.Path == "angular.bootstrap" && AsksForStrictDi(site.Place)));
        List<Edit> edits = [];
        var added = 0;
        foreach (var file in Files)
        {
            var result = plan.EditsOf(file).ToResult();
            if (isStrict || result.Added > model.Injectables.Count(injectable => injectable.File == file && injectable.NeedsAnnotation))
            {
                var offset = file.Source.Offset;
                edits.AddRange(result.Edits.InOrder.Select(edit => new Edit(offset + edit.Start, offset + edit.End, edit.Text)));
                added += result.Added;
                report.Add(result.Diagnostics);
            }
        }

        return (edits, added);
    }

    private static bool AsksForStrictDi(Place call) => call.Node.AllNodes().Any(node => node.StaticKey == "strictDi");
}
