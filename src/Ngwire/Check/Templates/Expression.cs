using Ngwire.Html;
using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>A name, a string with its quotes, a number or an operator.</summary>
internal readonly record struct Token(string Text, int Offset)
{
    public bool IsName => Text is [var first, ..] && (char.IsLetter(first) || first is '$' or '_');
}

/// <summary>
/// An expression of a template, as tokens. Directives such as <c>ng-repeat</c> each have a grammar of their own, and the questions here
/// need only a name's neighbours.
/// </summary>
internal sealed class Expression
{
    private static readonly string Hole = $"{InlineTemplate.Hole}";

    /// <param name="text">The expression.</param>
    /// <param name="offset">Where it starts in its template.</param>
    /// <param name="element">The element that has it, or that holds its text.</param>
    public Expression(string text, int offset, HtmlElement? element)
    {
        Element = element;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = EndOfToken(text, start);
            (char.IsWhiteSpace(text[start]) ? null : Tokens)?.Add(new Token(text[start..end], offset + start));
        }
    }

    public HtmlElement? Element { get; }

    public List<Token> Tokens { get; } = [];

    public IEnumerable<Token> Filters => Tokens.Where((token, i) => token.IsName && At(i - 1) == "|" && At(i + 1) != ".");

    /// <summary>Each <c>root.member</c> that starts a path.</summary>
    public IEnumerable<(Token Root, Token Member, bool IsAssigned)> Paths =>
        from i in Enumerable.Range(0, Math.Max(0, Tokens.Count - 2))
        where Tokens[i].IsName && At(i + 1) == "." && Tokens[i + 2].IsName && At(i - 1) is not ("." or "|")
            && At(i - 1) != Hole && At(i + 3) != Hole
        select (Tokens[i], Tokens[i + 2], IsAssigned(i + 2));

    /// <summary>The names that it may put on the scope: <c>a = 1</c>, <c>a.b = 1</c>, <c>(a, b) in list</c>, <c>list as a</c>.</summary>
    public IEnumerable<string> Declared => Tokens
        .Where((token, i) => token.IsName && At(i - 1) != "."
            && (IsAssigned(i) || At(i - 1) == "as" || At(i + 1) == "in" || At(i + 2) == "in" || (At(i + 1) == "," && At(i + 4) == "in")))
        .Select(token => token.Text);

    /// <summary>The text, if it is one string and nothing else.</summary>
    public string? Literal => Tokens.SkipWhile(token => token.Text == ":").ToList() is [{ Text: ['\'' or '"', .. var text, _] }]
        && !text.Contains(InlineTemplate.Hole) ? text : null;

    private static bool IsInName(char letter) => char.IsLetterOrDigit(letter) || letter is '$' or '_';

    private static int EndOfToken(string text, int start)
    {
        var (first, end) = (text[start], start + 1);
        if (first is '\'' or '"')
        {
            while (end < text.Length && text[end] != first)
            {
                end += text[end] == '\\' ? 2 : 1;
            }

            return Math.Min(end + 1, text.Length);
        }

        bool Continues(char next) => first switch
        {
            '|' => next == '|',
            '=' or '!' or '<' or '>' => next == '=',
            _ => IsInName(first) && IsInName(next),
        };

        while (end < text.Length && Continues(text[end]))
        {
            end++;
        }

        return end;
    }

    private string At(int index) => index >= 0 && index < Tokens.Count ? Tokens[index].Text : "";

    private bool IsAssigned(int index)
    {
        while (At(index + 1) == ".")
        {
            index += 2;
        }

        return At(index + 1) == "=";
    }
}
