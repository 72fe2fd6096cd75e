using System.Buffers;
using System.Text;

namespace Ngwire.Build;

/// <summary>
/// Turns each run of white space into one space, wherever that cannot change what is rendered. It never drops a run and never
/// rewrites markup, which general HTML minifiers do, so the browser builds the same tree from the result.
/// </summary>
internal sealed class HtmlWhitespace
{
    private static readonly SearchValues<char> Spaces = SearchValues.Create(" \t\n\r\f");
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\n\r\f/>");
    private static readonly SearchValues<char> ValueEnds = SearchValues.Create(" \t\n\r\f>");
    private static readonly (string Open, string Close)[] Interpolations = [("{{", "}}"), ("[[", "]]"), ("{[{", "}]}")];

    // These hold text, not markup.
    private static readonly string[] RawElements = ["script", "style", "textarea", "title", "xmp", "iframe", "noembed", "noframes"];

    // An option's text is its value, and translation and Markdown directives read their content as it is.
    private static readonly string[] VerbatimElements = ["pre", "listing", "code", "option", "translate", "markdown"];
    private static readonly string[] VerbatimSigns = ["white-space", "xml:space", "translate", "markdown", "hljs"];
    private static readonly string[] VoidElements = ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"];

    private readonly string html;
    private readonly StringBuilder output;
    private int position;
    private string? verbatimElement;
    private int verbatimDepth;

    private HtmlWhitespace(string html)
    {
        this.html = html;
        output = new StringBuilder(html.Length);
    }

    private ReadOnlySpan<char> Rest => html.AsSpan(position);

    public static string Collapse(string html)
    {
        var reader = new HtmlWhitespace(html);
        while (reader.position < html.Length)
        {
            reader.ReadNext();
        }

        return reader.output.ToString();
    }

    private static bool StartsMarkup(ReadOnlySpan<char> text) => text is ['<', var next, ..] && (char.IsAsciiLetter(next) || next is '/' or '!' or '?');

    private void ReadNext()
    {
        if (!StartsMarkup(Rest))
        {
            ReadText();
        }
        else if (Rest.StartsWith("<!--"))
        {
            CopyThrough("-->", html.Length);
        }
        else if (Rest.StartsWith("<![CDATA["))
        {
            CopyThrough("]]>", html.Length);
        }
        else if (Rest[1] is '!' or '?')
        {
            CopyThrough(">", html.Length);
        }
        else
        {
            ReadTag();
        }
    }

    private void ReadText()
    {
        var end = position;
        while (end < html.Length && !StartsMarkup(html.AsSpan(end)))
        {
            end++;
        }

        while (position < end)
        {
            if (verbatimElement is not null)
            {
                CopyTo(end);
            }
            else if (html[position] is '{' or '[' && Array.Find(Interpolations, pair => Rest.StartsWith(pair.Open)).Close is { } close)
            {
                CopyThrough(close, end);
            }
            else
            {
                CopyOneOrSpace();
            }
        }
    }

    private void ReadTag()
    {
        var (start, isEnd) = (position, Rest[1] == '/');
        var nameStart = position + (isEnd ? 2 : 1);
        var nameEnd = html.AsSpan(nameStart).IndexOfAny(NameEnds) is >= 0 and var length ? nameStart + length : html.Length;
        var name = html[nameStart..nameEnd].ToLowerInvariant();
        CopyTo(nameEnd);
        while (position < html.Length && html[position] != '>')
        {
            var startsValue = html[position] == '=';
            CopyOneOrSpace();
            if (startsValue)
            {
                ReadAttributeValue();
            }
        }

        CopyTo(Math.Min(position + 1, html.Length));
        if (name == verbatimElement)
        {
            verbatimDepth += isEnd ? -1 : 1;
            verbatimElement = verbatimDepth == 0 ? null : name;
        }
        else if (!isEnd && verbatimElement is null && !VoidElements.Contains(name) && !RawElements.Contains(name)
            && (VerbatimElements.Contains(name) || HasVerbatimSign(html[start..position])))
        {
            (verbatimElement, verbatimDepth) = (name, 1);
        }

        if (!isEnd && RawElements.Contains(name))
        {
            CopyTo(Rest.IndexOf("</" + name, StringComparison.OrdinalIgnoreCase) is >= 0 and var found ? position + found : html.Length);
        }
    }

    private static bool HasVerbatimSign(string tag) => Array.Exists(VerbatimSigns, sign => tag.Contains(sign, StringComparison.OrdinalIgnoreCase));

    private void ReadAttributeValue()
    {
        if (position < html.Length && Spaces.Contains(html[position]))
        {
            CopyOneOrSpace();
        }

        if (Rest is ['"' or '\'', ..])
        {
            var quote = html[position].ToString();
            CopyTo(position + 1);
            CopyThrough(quote, html.Length);
        }
        else
        {
            CopyTo(Rest.IndexOfAny(ValueEnds) is >= 0 and var length ? position + length : html.Length);
        }
    }

    private void CopyOneOrSpace()
    {
        var run = Rest.IndexOfAnyExcept(Spaces) is >= 0 and var length ? length : Rest.Length;
        output.Append(run > 0 ? ' ' : html[position]);
        position += Math.Max(run, 1);
    }

    private void CopyThrough(string close, int limit) =>
        CopyTo(html.AsSpan(position..limit).IndexOf(close) is >= 0 and var found ? position + found + close.Length : limit);

    private void CopyTo(int end)
    {
        output.Append(html, position, end - position);
        position = end;
    }
}
