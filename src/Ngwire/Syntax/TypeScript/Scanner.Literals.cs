using System.Buffers;
using System.Globalization;
using System.Text;

namespace Ngwire.TypeScript;

internal sealed partial class Scanner
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    /// <summary>The value of the text between a string's quotes, or of a part of a template.</summary>
    public string Unescape(int start, int end)
    {
        if (!text.AsSpan(start..end).ContainsAny('\\', '\r'))
        {
            return text[start..end];
        }

        var value = new StringBuilder(end - start);
        while (start < end)
        {
            var next = text[start++];
            if (next == '\\')
            {
                start = AppendEscape(value, start);
            }
            else if (next != '\r' || CharAt(start) != '\n')
            {
                value.Append(next == '\r' ? '\n' : next);
            }
        }

        return value.ToString();
    }

    public double NumberValue()
    {
        var digits = text[token.Start..token.End].Replace("_", "", StringComparison.Ordinal).TrimEnd('n');
        var radix = digits is ['0', var letter, ..] ? char.ToLowerInvariant(letter) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 10 } : 10;
        return radix != 10 ? digits.Skip(2).Aggregate(0.0, (value, digit) => (value * radix) + HexValue(digit))
            : double.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
    }

    /// <summary>Widens a slash to the regular expression that it starts. Returns the offset of the flags.</summary>
    public int ScanRegularExpression()
    {
        var (end, inClass) = (token.Start + 1, false);
        for (; inClass || CharAt(end) != '/'; end++)
        {
            inClass = CharAt(end) == '[' || (inClass && CharAt(end) != ']');
            end += CharAt(end) == '\\' ? 1 : 0;
            if (end >= text.Length || LineBreaks.Contains(text[end]))
            {
                Fail(token.Start, "Unterminated regular expression");
                return text.Length;
            }
        }

        var flags = ++end;
        while (IsNamePart(CharAt(end)))
        {
            end++;
        }

        token = token with { Text = "", End = end };
        return flags;
    }

    /// <summary>The offset of the next backtick or <c>${</c> in a template.</summary>
    public int EndOfTemplatePart(int start)
    {
        for (var end = start; end < text.Length; end += text[end] == '\\' ? 2 : 1)
        {
            if (text[end] == '`' || (text[end] == '$' && CharAt(end + 1) == '{'))
            {
                return end;
            }
        }

        Fail(start - 1, "Unterminated template");
        return text.Length;
    }

    /// <summary>Widens a word to a JSX name, which may hold hyphens.</summary>
    public void JoinJsxName()
    {
        var end = token.End;
        while (CharAt(end) == '-' || IsNamePart(CharAt(end)))
        {
            end++;
        }

        token = end == token.End ? token : token with { Text = text[token.Start..end], End = end };
    }

    /// <summary>Moves from an attribute's <c>=</c> to its value. A string there may span lines, and has no escapes.</summary>
    public void NextJsxValue()
    {
        PreviousEnd = token.End;
        var start = SkipTrivia(token.End, out var startsLine);
        if (CharAt(start) is not ('"' or '\''))
        {
            ContinueAt(start);
        }
        else if (text.IndexOf(text[start], start + 1) is >= 0 and var close)
        {
            Accept(TokenType.String, "", start, close + 1, startsLine);
        }
        else
        {
            Fail(start, "Unterminated string");
        }
    }

    /// <summary>Moves over JSX text, to the next <c>&lt;</c> or <c>{</c>.</summary>
    public void NextJsxChild()
    {
        var length = text.AsSpan(token.End).IndexOfAny('<', '{');
        ContinueAt(length < 0 ? text.Length : token.End + length);
    }

    private static int HexValue(char digit) => char.IsAsciiDigit(digit) ? digit - '0' : char.ToLowerInvariant(digit) - 'a' + 10;

    private int EndOfString(int start)
    {
        var end = start + 1;
        while (end < text.Length && text[end] is not ('\r' or '\n'))
        {
            if (text[end] == text[start])
            {
                return end + 1;
            }

            end += text[end] != '\\' ? 1 : CharAt(end + 1) == '\r' && CharAt(end + 2) == '\n' ? 3 : 2;
        }

        Fail(start, "Unterminated string");
        return text.Length;
    }

    private int EndOfNumber(int start)
    {
        int end;
        if (text[start] == '0' && CharAt(start + 1) is 'x' or 'X' or 'o' or 'O' or 'b' or 'B')
        {
            for (end = start + 2; char.IsAsciiHexDigit(CharAt(end)) || CharAt(end) == '_';)
            {
                end++;
            }
        }
        else
        {
            end = EndOfDigits(start);
            end = CharAt(end) == '.' ? EndOfDigits(end + 1) : end;
            end = CharAt(end) is 'e' or 'E' ? EndOfDigits(end + (CharAt(end + 1) is '+' or '-' ? 2 : 1)) : end;
        }

        end += CharAt(end) == 'n' ? 1 : 0;
        if (IsNamePart(CharAt(end)))
        {
            Fail(end, "A name cannot follow a number directly");
        }

        return end;
    }

    private int EndOfDigits(int offset)
    {
        while (char.IsAsciiDigit(CharAt(offset)) || CharAt(offset) == '_')
        {
            offset++;
        }

        return offset;
    }

    private int AppendEscape(StringBuilder value, int offset)
    {
        var (letter, end) = (CharAt(offset), offset + 1);
        var code = letter switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            'v' => '\v',
            '0' => '\0',
            'x' => ReadHex(end, 2, out end),
            'u' => ReadUnicodeEscape(end, out end),
            _ => LineBreaks.Contains(letter) ? -1 : letter,
        };
        _ = code < 0 ? value : code <= char.MaxValue ? value.Append((char)code) : value.Append(char.ConvertFromUtf32(code));
        return letter == '\r' && CharAt(end) == '\n' ? end + 1 : end;
    }

    /// <summary>The code point after a <c>\u</c>, or -1.</summary>
    private int ReadUnicodeEscape(int offset, out int end)
    {
        if (CharAt(offset) != '{')
        {
            return ReadHex(offset, 4, out end);
        }

        var length = text.AsSpan(offset + 1).IndexOfAnyExcept(HexDigits);
        var code = length > 0 && CharAt(offset + 1 + length) == '}' ? ReadHex(offset + 1, length, out _) : -1;
        end = code < 0 ? offset : offset + length + 2;
        return code;
    }

    private int ReadHex(int offset, int length, out int end)
    {
        var code = 0;
        var isValid = offset + length <= text.Length
            && int.TryParse(text.AsSpan(offset, length), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code)
            && code is >= 0 and <= 0x10ffff;
        end = isValid ? offset + length : offset;
        return isValid ? code : -1;
    }
}
