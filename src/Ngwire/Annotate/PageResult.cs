using System.Text.RegularExpressions;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>Makes a page's result of those of its inline scripts.</summary>
internal static partial class PageResult
{
    // Quoting has dealt with `</script` and `<!--`. In a script that is wrapped in `<!-- -->`, this would hide the end tag too.
    [GeneratedRegex(@"<(?=script[\s/>])", RegexOptions.IgnoreCase)]
    private static partial Regex StartTag { get; }

    /// <summary>What gives each path's result: a file's own, or that of all the scripts of a page.</summary>
    public static Dictionary<string, Func<AnnotateResult>> ByPath(List<ParsedFile> files, Func<ParsedFile, Func<AnnotateResult>> resultOf)
    {
        var results = files.Where(file => file.Source.Page is null).ToDictionary(file => file.Source.Path, resultOf);
        foreach (var page in files.Where(file => file.Source.Page is not null).GroupBy(file => file.Source.Page!))
        {
            var scripts = page.Select(resultOf).ToList();
            results.Add(page.Key.Path, () => Join(page.Key, scripts.ConvertAll(script => script())));
        }

        return results;
    }

    private static AnnotateResult Join(SourceText page, List<AnnotateResult> scripts)
    {
        var edits =
            from script in scripts
            let offset = script.Original.Offset
            from edit in script.Edits.InOrder
            select new Edit(offset + edit.Start, offset + edit.End, StartTag.Replace(edit.Text, @"\x3c"));
        var diagnostics = scripts.SelectMany(script => script.Diagnostics).OrderBy(found => (found.Line, found.Column));
        return new AnnotateResult(
            page, new EditList(edits), [.. diagnostics], scripts.Sum(script => script.Added), scripts.Sum(script => script.Removed));
    }
}
