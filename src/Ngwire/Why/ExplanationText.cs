using System.Text;
using Ngwire.Model;

namespace Ngwire.Why;

/// <summary>Lays explanations out as text, with one <c>file:line</c> and source line for each step.</summary>
internal static class ExplanationText
{
    private const int LongestSourceLine = 100;

    public static string Of(IEnumerable<Explanation> explanations) => string.Join("\n", explanations.Select(Of));

    private static string Of(Explanation explanation)
    {
        var text = new StringBuilder($"{explanation.Function}: {explanation.Verdict}\n");
        foreach (var remark in explanation.Remarks)
        {
            // Neighbouring steps are often on one line.
            var steps = remark.Places.Where((place, i) => i == 0 || place.ToString() != remark.Places[i - 1].ToString()).ToList();
            var width = steps.Select(place => place.ToString().Length).DefaultIfEmpty().Max();
            text.Append("  ").Append(remark.Text).Append('\n');
            steps.ForEach(place => text.Append("    ").Append(place.ToString().PadRight(width + 2)).Append(SourceLine(place)).Append('\n'));
        }

        return text.ToString();
    }

    /// <summary>Of a long line, as in a minified file, the part from the place on.</summary>
    private static string SourceLine(Place place)
    {
        var lines = place.File.Source.Lines;
        var (number, column) = lines.PositionOf(place.Node.Start);
        var line = lines.TextOf(number);
        var shown = line.Trim().Length <= LongestSourceLine ? line.Trim() : line[column..Math.Min(column + LongestSourceLine, line.Length)];
        return string.Concat(shown.ToString().Select(letter => char.IsControl(letter) ? ' ' : letter));
    }
}
