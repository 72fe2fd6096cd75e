using System.Text.RegularExpressions;
using Ngwire.Html;

namespace Ngwire.Build;

/// <summary>A usemin or useref block, from the comment <c>build:js({.tmp,app}) scripts/app.js</c> to <c>endbuild</c>.</summary>
/// <param name="Type">Such as <c>js</c>, <c>css</c> or <c>remove</c>.</param>
/// <param name="SearchPaths">More folders in which to look for its files.</param>
/// <param name="Url">What its files were to become. Empty if it does not say.</param>
/// <param name="Opening">The first comment.</param>
/// <param name="Closing">The last comment.</param>
internal sealed partial record BuildBlock(string Type, string[] SearchPaths, string Url, HtmlComment Opening, HtmlComment Closing)
{
    public bool IsRemoved => Type == "remove";

    [GeneratedRegex(@"^\s*build:(?<type>\w+)(?:\((?<paths>[^)]*)\))?(?:\s+(?<url>\S+))?")]
    private static partial Regex Start { get; }

    /// <summary>A block that is never closed is none.</summary>
    public static IEnumerable<BuildBlock> In(HtmlDocument page)
    {
        (HtmlComment Comment, Match Match)? open = null;
        foreach (var comment in page.Nodes.OfType<HtmlComment>())
        {
            if (Start.Match(comment.Value) is { Success: true } start)
            {
                open = (comment, start);
            }
            else if (comment.Value.Trim() is "endbuild" or "/build" && open is var (opening, match))
            {
                var paths = match.Groups["paths"].Value
                    .Split(['{', '}', ','], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
                yield return new BuildBlock(match.Groups["type"].Value, paths, match.Groups["url"].Value, opening, comment);
                open = null;
            }
        }
    }

    public bool Holds(HtmlNode node) => Opening.Start <= node.Start && node.Start < Closing.End;
}
