using Ngwire.Html;
using Ngwire.Text;

namespace Ngwire.Model;

/// <summary>
/// The comments <c>// ngwire-ignore code</c>, in a script or in HTML. One silences its own line, or the next if it stands alone.
/// </summary>
internal sealed class Silencers
{
    public const string Word = "ngwire-ignore";

    private static readonly char[] Separators = [' ', '\t', '\r', '\n', ',', ':', '/', '*'];

    private readonly Dictionary<SourceText, ILookup<int, string[]>> byFile = [];

    public bool Cover(Spot spot, string code)
    {
        if (!byFile.TryGetValue(spot.Source, out var byLine))
        {
            byFile[spot.Source] = byLine = Read(spot).ToLookup(comment => comment.Line, comment => comment.Codes);
        }

        return byLine[spot.Source.Lines.PositionOf(spot.Start).Line].Any(codes => codes.Length == 0 || codes.Contains(code));
    }

    /// <summary>A script may hold HTML comments too, in its templates.</summary>
    private static IEnumerable<(int Start, int End, string Text)> CommentsIn(Spot spot)
    {
        var text = spot.Source.Text;
        var inScript = spot.Script?.Tree.Comments.Select(comment => (comment.Start, comment.End, text[comment.Start..comment.End])) ?? [];
        return inScript.Concat(HtmlDocument.Parse(text).Nodes.OfType<HtmlComment>().Select(found => (found.Start, found.End, found.Value)));
    }

    private static IEnumerable<(int Line, string[] Codes)> Read(Spot spot)
    {
        var lines = spot.Source.Lines;
        foreach (var comment in spot.Source.Text.Contains(Word, StringComparison.Ordinal) ? CommentsIn(spot) : [])
        {
            // What follows `--` is the author's reason.
            if (comment.Text.Split("--")[0].Split(Separators, StringSplitOptions.RemoveEmptyEntries) is [Word, .. var codes])
            {
                var (first, start) = lines.PositionOf(comment.Start);
                var (last, end) = lines.PositionOf(comment.End);
                var standsAlone = lines.TextOf(first)[..start].IsWhiteSpace() && lines.TextOf(last)[end..].IsWhiteSpace();
                yield return (standsAlone ? last + 1 : first, codes);
            }
        }
    }
}
