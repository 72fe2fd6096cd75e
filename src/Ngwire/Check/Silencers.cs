using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>The comments <c>// ngwire-ignore code</c>. One silences its own line, or the next if it stands alone.</summary>
internal sealed class Silencers
{
    public const string Word = "ngwire-ignore";

    private readonly Dictionary<BoundFile, ILookup<int, string[]>> byFile = [];

    public bool Cover(Place place, string code)
    {
        if (!byFile.TryGetValue(place.File, out var byLine))
        {
            byFile[place.File] = byLine = Read(place.File).ToLookup(comment => comment.Line, comment => comment.Codes);
        }

        return byLine[place.Line - place.File.Source.FirstLine].Any(codes => codes.Length == 0 || codes.Contains(code));
    }

    private static IEnumerable<(int Line, string[] Codes)> Read(BoundFile file)
    {
        var source = file.Source;
        foreach (var comment in file.Tree.Comments.Where(comment => source.Text.AsSpan(comment.Start, comment.Length).Contains(Word, StringComparison.Ordinal)))
        {
            // What follows `--` is the author's reason.
            var words = source.Text[comment.Start..comment.End].Split("--")[0].Split([' ', '\t', '\r', '\n', ',', ':', '/', '*'], StringSplitOptions.RemoveEmptyEntries);
            if (words is [Word, .. var codes])
            {
                var (first, start) = source.Lines.PositionOf(comment.Start);
                var (last, end) = source.Lines.PositionOf(comment.End);
                var standsAlone = source.Lines.TextOf(first)[..start].IsWhiteSpace() && source.Lines.TextOf(last)[end..].IsWhiteSpace();
                yield return (standsAlone ? last + 2 : first + 1, codes);
            }
        }
    }
}
