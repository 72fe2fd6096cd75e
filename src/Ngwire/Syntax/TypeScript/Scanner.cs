using System.Buffers;
using System.Globalization;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

/// <summary>
/// Reads one token at a time. Regular expressions, templates, JSX and operators that start with <c>&gt;</c> depend on the grammar, so the
/// parser asks for those. After a fault the input seems to end, which lets a failed guess unwind without the cost of an exception.
/// </summary>
internal sealed partial class Scanner(string text)
{
    private static readonly SearchValues<char> LineBreaks = SearchValues.Create("\r\n\u2028\u2029");

    private static readonly string[][] PunctuatorsByFirst = IndexByFirst(
        "{ } ( ) [ ] ; , ~ : @ ` > ... . ??= ?? ?. ? === == => = !== != ! <<= << <= < ++ += + -- -= - **= ** *= * /= / %= % "
        + "&&= && &= & ||= || |= | ^= ^");

    private static readonly string[] GreaterOperators = [">>>=", ">>>", ">>=", ">>", ">=", ">"];

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> words =
        new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private Token token;

    public ref readonly Token Token => ref token;

    public int PreviousEnd { get; private set; }

    public SyntaxFault? Fault { get; private set; }

    public List<Range> Comments { get; } = [];

    public State Save() => new(token, PreviousEnd, Comments.Count, Fault);

    public void Restore(in State state)
    {
        (token, PreviousEnd, Fault) = (state.Token, state.PreviousEnd, state.Fault);
        Comments.RemoveRange(state.CommentCount, Comments.Count - state.CommentCount);
    }

    public void Fail(int offset, string message)
    {
        Fault ??= new SyntaxFault(offset, message);
        token = new Token(TokenType.End, "", text.Length, text.Length, StartsLine: true);
    }

    public void Next() => ContinueAt(token.End);

    /// <summary>Reads the first token at or after the offset.</summary>
    public void ContinueAt(int offset)
    {
        PreviousEnd = offset;
        var start = SkipTrivia(offset, out var startsLine);
        if (Fault is not null)
        {
            return;
        }

        var first = CharAt(start);
        if (start == text.Length)
        {
            token = new Token(TokenType.End, "", start, start, StartsLine: true);
        }
        else if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(CharAt(start + 1))))
        {
            Accept(TokenType.Number, "", start, EndOfNumber(start), startsLine);
        }
        else if (first is '"' or '\'')
        {
            Accept(TokenType.String, "", start, EndOfString(start), startsLine);
        }
        else if (first < PunctuatorsByFirst.Length && PunctuatorsByFirst[first] is { Length: > 0 } candidates)
        {
            var punctuator = Longest(candidates, start);
            punctuator = punctuator == "?." && char.IsAsciiDigit(CharAt(start + 2)) ? "?" : punctuator;
            Accept(TokenType.Punctuator, punctuator, start, start + punctuator.Length, startsLine);
        }
        else
        {
            ScanWord(start, startsLine);
        }
    }

    /// <summary>Widens a <c>&gt;</c> to the operator that it starts.</summary>
    public void JoinGreater()
    {
        var joined = Longest(GreaterOperators, token.Start);
        token = token with { Text = joined, End = token.Start + joined.Length };
    }

    /// <summary>Narrows a <c>&lt;&lt;</c> to its first half.</summary>
    public void SplitLess() => token = token with { Text = "<", End = token.Start + 1 };

    public char CharAt(int offset) => (uint)offset < (uint)text.Length ? text[offset] : '\0';

    private static string[][] IndexByFirst(string punctuators)
    {
        var byFirst = punctuators.Split(' ').ToLookup(punctuator => (int)punctuator[0]);
        return [.. Enumerable.Range(0, 128).Select(first => byFirst[first].ToArray())];
    }

    private static bool IsNamePart(char next) => char.IsAscii(next)
        ? char.IsAsciiLetterOrDigit(next) || next is '$' or '_'
        : char.IsLetterOrDigit(next) || next is '\u200c' or '\u200d' or '·' or '℘' or '℮' or '・' or '･' || char.GetUnicodeCategory(next)
            is UnicodeCategory.Surrogate or UnicodeCategory.LetterNumber or UnicodeCategory.NonSpacingMark
            or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.ConnectorPunctuation;

    private void Accept(TokenType type, string spelling, int start, int end, bool startsLine) =>
        token = Fault is null ? new Token(type, spelling, start, end, startsLine) : token;

    /// <summary>The candidates are ordered from long to short, and the last is known to match.</summary>
    private string Longest(string[] candidates, int start)
    {
        var index = 0;
        while (index < candidates.Length - 1 && !text.AsSpan(start).StartsWith(candidates[index]))
        {
            index++;
        }

        return candidates[index];
    }

    private void ScanWord(int start, bool startsLine)
    {
        var nameStart = text[start] == '#' ? start + 1 : start;
        var (end, hasEscape) = (nameStart, false);
        while (true)
        {
            if (IsNamePart(CharAt(end)))
            {
                end++;
            }
            else if (CharAt(end) == '\\' && CharAt(end + 1) == 'u' && ReadUnicodeEscape(end + 2, out var next) >= 0)
            {
                (end, hasEscape) = (next, true);
            }
            else
            {
                break;
            }
        }

        if (end == nameStart)
        {
            Fail(start, $"Unexpected character U+{(int)text[start]:X4}");
            return;
        }

        var spelling = hasEscape ? Unescape(start, end) : text.AsSpan(start..end);
        if (!words.TryGetValue(spelling, out var word))
        {
            words.Set.Add(word = spelling.ToString());
        }

        token = new Token(nameStart == start ? TokenType.Word : TokenType.PrivateName, word, start, end, startsLine);
    }

    private int SkipTrivia(int offset, out bool crossedLine)
    {
        crossedLine = false;
        while (offset < text.Length)
        {
            var next = text[offset];
            if (next == ' ' || char.IsWhiteSpace(next) || next is '\ufeff' or '\u200b')
            {
                crossedLine |= next is '\n' or '\r' or '\u2028' or '\u2029';
                offset++;
            }
            else if ((next == '/' && CharAt(offset + 1) == '/') || (next == '#' && CharAt(offset + 1) == '!' && text.AsSpan(0, offset) is "" or "\ufeff"))
            {
                var length = text.AsSpan(offset).IndexOfAny(LineBreaks);
                Comments.Add(Range.From(offset, offset = length < 0 ? text.Length : offset + length));
            }
            else if (next == '/' && CharAt(offset + 1) == '*')
            {
                var length = text.AsSpan(offset + 2).IndexOf("*/");
                if (length < 0)
                {
                    Fail(offset, "Unterminated comment");
                    break;
                }

                crossedLine |= text.AsSpan(offset + 2, length).ContainsAny(LineBreaks);
                Comments.Add(Range.From(offset, offset += length + 4));
            }
            else
            {
                break;
            }
        }

        return offset;
    }

    internal readonly record struct State(Token Token, int PreviousEnd, int CommentCount, SyntaxFault? Fault);
}
