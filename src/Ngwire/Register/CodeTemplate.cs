using System.Text;
using Ngwire.JavaScript;

namespace Ngwire.Register;

/// <summary>Fills a user's template of code in one pass, so that nothing that is filled in counts as a placeholder.</summary>
internal static class CodeTemplate
{
    /// <exception cref="FormatException">A text lands outside quotes, and is no name.</exception>
    public static string Fill(string template, params ReadOnlySpan<Filling> fillings)
    {
        var code = new StringBuilder();
        char? quote = null;
        for (var i = 0; i < template.Length;)
        {
            if (At(template.AsSpan(i), fillings) is { } filling)
            {
                code.Append(quote is { } mark ? Escape(filling.Value, mark) : filling.IsCode ? filling.Value : Bare(filling.Value));
                i += filling.Placeholder.Length;
                continue;
            }

            var length = template[i] == '\\' && i + 1 < template.Length ? 2 : 1;
            quote = template[i] == quote ? null : quote ?? (template[i] is '\'' or '"' or '`' ? template[i] : null);
            code.Append(template, i, length);
            i += length;
        }

        return code.ToString();
    }

    private static Filling? At(ReadOnlySpan<char> rest, ReadOnlySpan<Filling> fillings)
    {
        foreach (var filling in fillings)
        {
            if (rest.StartsWith(filling.Placeholder))
            {
                return filling;
            }
        }

        return null;
    }

    private static string Escape(string text, char quote)
    {
        var inside = StringLiterals.Quote(text, quote)[1..^1];
        return quote == '`' ? inside.Replace("${", "\\${", StringComparison.Ordinal) : inside;
    }

    private static string Bare(string text) => text.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '$' or '.')
        ? text
        : throw new FormatException($"The template puts `{text}` outside quotes, where it would be code.");
}

/// <param name="Placeholder">As the template spells it.</param>
/// <param name="Value">What takes its place.</param>
/// <param name="IsCode">Whether the value is code. Otherwise it is text, and is escaped.</param>
internal sealed record Filling(string Placeholder, string Value, bool IsCode = false);
