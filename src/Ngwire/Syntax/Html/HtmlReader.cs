using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Ngwire.Html;

/// <summary>
/// Nests the tokens of AngleSharp's tokenizer. Its tree builder is not used, because that moves, drops and invents elements, while
/// templates are fragments and edits need the source as it is written.
/// </summary>
internal sealed class HtmlReader(string text, bool isXhtml)
{
    private const string Spaces = " \t\n\r\f";

    private readonly List<HtmlNode> nodes = [];
    private readonly StringBuilder pendingText = new();

    // By name. It spares a stray end tag the walk through all open elements.
    private readonly Dictionary<string, int> openCounts = [];
    private HtmlElement? current;
    private int textStart;

    public List<HtmlNode> Read()
    {
        // The tokenizer takes U+FFFF for the end of its input.
        using var source = new TextSource(new StringTextSource(text.Replace('\uFFFF', '\uFFFD')));
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.Resolver) { IsPreservingAttributeNames = true };
        while (true)
        {
            tokenizer.IsAcceptingCharacterData = current is { IsForeign: true };
            var start = Math.Min(source.Index, text.Length);
            var token = tokenizer.Get();
            var end = Math.Min(source.Index, text.Length);
            if (token.Type == HtmlTokenType.Character)
            {
                pendingText.Append(token.Data);
                continue;
            }

            AddText(start, next: end);
            start = AfterEmptyTags(start);
            switch (token.Type)
            {
                case HtmlTokenType.StartTag:
                    tokenizer.State = Open(token.AsTag(), start, end);
                    break;
                case HtmlTokenType.EndTag:
                    tokenizer.State = HtmlParseMode.PCData;
                    CloseUpTo(token.Name, start, end);
                    break;
                case HtmlTokenType.Comment:
                    Add(new HtmlComment { Start = start, End = end, Parent = current, Value = token.Data });
                    break;
                case HtmlTokenType.EndOfFile:
                    while (current is not null)
                    {
                        Close(text.Length, text.Length);
                    }

                    return nodes;
            }
        }
    }

    /// <summary>The tokenizer drops <c>&lt;/&gt;</c>, and reads the next token in the same step.</summary>
    private int AfterEmptyTags(int offset)
    {
        while (text.AsSpan(offset).StartsWith("</>"))
        {
            offset += "</>".Length;
        }

        return offset;
    }

    private void Add(HtmlNode node)
    {
        nodes.Add(node);
        current?.Children.Add(node);
    }

    private void AddText(int end, int next)
    {
        if (pendingText.Length > 0)
        {
            Add(new HtmlText { Start = textStart, End = end, Parent = current, Value = pendingText.ToString() });
            pendingText.Clear();
        }

        textStart = next;
    }

    /// <summary>Returns how the text after the tag is to be tokenized.</summary>
    private HtmlParseMode Open(HtmlTagToken tag, int start, int end)
    {
        var name = tag.Name;
        while (current is not null && HtmlElements.IsEndedBy(current.Name, name))
        {
            Close(start, start);
        }

        var isForeign = HtmlElements.StartsForeignContent(name)
            || (current is { IsForeign: true } && !HtmlElements.HoldsHtml(current.Name));
        var element = new HtmlElement
        {
            Name = name,
            Attributes = [.. tag.Attributes.Select(attribute => Locate(attribute, end))],
            Start = start,
            ContentStart = end,
            Parent = current,
            IsForeign = isForeign,
        };
        Add(element);
        current = element;
        openCounts[name] = openCounts.GetValueOrDefault(name) + 1;
        if (HtmlElements.IsVoid(name) || (tag.IsSelfClosing && (isForeign || isXhtml)))
        {
            Close(end, end);
            return HtmlParseMode.PCData;
        }

        return isForeign ? HtmlParseMode.PCData : HtmlElements.ModeIn(name);
    }

    /// <summary>An end tag closes the elements inside its own too. One that matches no open element is dropped.</summary>
    private void CloseUpTo(string name, int start, int end)
    {
        if (openCounts.GetValueOrDefault(name) == 0)
        {
            return;
        }

        while (current!.Name != name)
        {
            Close(start, start);
        }

        Close(start, end);
    }

    private void Close(int contentEnd, int end)
    {
        (current!.ContentEnd, current.End) = (contentEnd, end);
        openCounts[current.Name]--;
        current = current.Parent;
    }

    /// <summary>The tokenizer tells only where an attribute starts.</summary>
    private HtmlAttribute Locate(HtmlAttributeToken token, int tagEnd)
    {
        var start = token.Position.Index;
        var nameEnd = Math.Min(start + token.Name.Length, tagEnd);
        if (text.AsSpan(nameEnd..tagEnd).TrimStart(Spaces) is not ['=', .. var afterSign])
        {
            return new HtmlAttribute(token.Name, token.Value, start, nameEnd, nameEnd, nameEnd);
        }

        var rest = afterSign.TrimStart(Spaces);
        var quotes = rest is ['"' or '\'', ..] ? 1 : 0;
        var valueStart = tagEnd - rest.Length + quotes;
        var valueEnd = valueStart + Math.Max(0, quotes == 1 ? rest[1..].IndexOf(rest[0]) : rest.IndexOfAny(Spaces + ">"));
        return new HtmlAttribute(token.Name, token.Value, start, valueEnd + quotes, valueStart, valueEnd);
    }
}
