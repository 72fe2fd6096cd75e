using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Lexing;

// Strings, regular expressions and embedded JavaScript.
internal sealed partial class Lexer
{
    // Where the last search for the end of a regular expression failed, so that a line of divisions is not searched for each.
    private int noRegexBefore;

    private void ReadString() => ReadQuoted(
        Sees("\"\"\"") ? "\"\"\"" : Sees("'''") ? "'''" : Peek() == '"' ? "\"" : "'", TokenKind.String, StringStart);

    private void ReadJavaScript() => ReadQuoted(Sees("```") ? "```" : "`", TokenKind.JavaScript, StringStart);

    /// <summary>Gives one token of the plain kind, or else a start, pieces and interpolations, and an end.</summary>
    private void ReadQuoted(string quote, TokenKind plain, TokenKind interpolated)
    {
        var start = at;
        at += quote.Length;
        if (!SkipPiece(quote, start))
        {
            at += quote.Length + (plain == Regex ? FlagsAfter(quote.Length) : 0);
            Add(plain, start, at);
            return;
        }

        at = start;
        Open(interpolated, quote.Length);
        while (true)
        {
            var piece = at;
            var interpolates = SkipPiece(quote, start);
            Add(Piece, piece, at);
            if (!interpolates)
            {
                Close(StringEnd, quote.Length + (plain == Regex ? FlagsAfter(quote.Length) : 0));
                return;
            }

            ReadInterpolation(openerLength: 2);
        }
    }

    /// <summary>Stops at the closing quote, or at an interpolation, and says whether it was the latter.</summary>
    private bool SkipPiece(string quote, int start)
    {
        var mark = quote[0];
        for (; at < text.Length; at++)
        {
            var character = text[at];
            if (character == '\\')
            {
                at++;
            }
            else if (character == mark && Sees(quote))
            {
                return false;
            }
            else if (character == '#' && mark is '"' or '/' && Peek(1) == '{')
            {
                return true;
            }
            else if (character == '#' && mark == '/' && dialect == Dialect.Two && char.IsWhiteSpace(text[at - 1]))
            {
                // In CoffeeScript 2, a comment in a heregex hides an interpolation or a closing mark.
                at = text.IndexOf('\n', at) is var lineEnd and >= 0 ? lineEnd : text.Length;
            }
        }

        throw new CoffeeSyntaxException(start, $"The closing {quote} is missing.");
    }

    private void ReadInterpolation(int openerLength)
    {
        var start = at;
        Open(InterpolationStart, openerLength);
        ReadCode(start);
        Close(InterpolationEnd, 1);
    }

    private int FlagsAfter(int ahead)
    {
        var length = 0;
        while (char.IsAsciiLetterOrDigit(Peek(ahead + length)))
        {
            length++;
        }

        return length;
    }

    // After a value a slash divides, except that `f /x/` passes a regular expression.
    private bool TryReadRegex()
    {
        if (Sees("///"))
        {
            ReadQuoted("///", Regex, RegexStart);
            return true;
        }

        var mayDivide = spaceBefore && IsCallable(Last);
        var divides = mayDivide ? char.IsWhiteSpace(Peek(Peek(1) == '=' ? 2 : 1)) || at < noRegexBefore : IsIndexable(Last) || Last == Increment;
        if (divides || Peek(1) == '/')
        {
            return false;
        }

        if (Peek(1) == '*')
        {
            throw new CoffeeSyntaxException(at, "A regular expression cannot start with `*`. A block comment stands between `###` marks.");
        }

        if (RegexLength() is not { } length)
        {
            return mayDivide ? false : throw new CoffeeSyntaxException(at, "This regular expression has no closing `/`.");
        }

        Take(Regex, length + FlagsAfter(length));
        return true;
    }

    private int? RegexLength()
    {
        var inClass = false;
        var end = at + 1;
        for (; end < text.Length && text[end] != '\n'; end++)
        {
            switch (text[end])
            {
                case '\\':
                    end++;
                    break;
                case '[' or ']':
                    inClass = text[end] == '[';
                    break;
                case '/' when !inClass:
                    return end + 1 - at;
            }
        }

        noRegexBefore = end;
        return null;
    }
}
