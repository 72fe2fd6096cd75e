using System.Globalization;
using System.Text;

namespace Ngwire.JavaScript;

internal static class StringLiterals
{
    /// <summary>Any text as a string literal that is safe in a script, also inside a <c>&lt;script&gt;</c> element.</summary>
    public static string Quote(string text, char quote)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny(quote, '\\', '<'))
        {
            return string.Concat([quote], text, [quote]);
        }

        var literal = new StringBuilder(text.Length + 2).Append(quote);
        for (var i = 0; i < text.Length; i++)
        {
            var next = text[i];
            _ = next switch
            {
                '\n' => literal.Append("\\n"),
                '\r' => literal.Append("\\r"),
                '\t' => literal.Append("\\t"),
                < ' ' or '\u2028' or '\u2029' => literal.Append(CultureInfo.InvariantCulture, $"\\u{(int)next:x4}"),
                '<' when text.AsSpan(i).StartsWith("</script", StringComparison.OrdinalIgnoreCase) || text.AsSpan(i).StartsWith("<!--") =>
                    literal.Append("\\x3c"),
                _ => next == '\\' || next == quote ? literal.Append('\\').Append(next) : literal.Append(next),
            };
        }

        return literal.Append(quote).ToString();
    }
}
