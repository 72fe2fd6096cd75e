using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Lexing;

// JSX. An element is JsxStart (with its tag), attributes, JsxContent if it has a closing tag, content, and JsxEnd.
internal sealed partial class Lexer
{
    private bool TryReadJsx()
    {
        var compares = !spaceBefore && Last is Identifier or CloseParen or CloseBracket or Number;
        if (dialect == Dialect.One || compares || !(Peek(1) == '>' || (IsWordPart(Peek(1)) && !char.IsAsciiDigit(Peek(1)))))
        {
            return false;
        }

        ReadJsxElement();
        return true;
    }

    private void ReadJsxElement()
    {
        var start = at;
        var tag = text.Substring(at + 1, JsxNameLength(1));
        Open(JsxStart, 1 + tag.Length);
        for (SkipToCode(); Peek() != '>' && !Sees("/>"); SkipToCode())
        {
            ReadJsxAttribute();
        }

        if (Sees("/>"))
        {
            HasSeenJsx = true;
            Close(JsxEnd, 2);
            return;
        }

        Take(JsxContent, 1);
        while (!Sees("</"))
        {
            switch (text.AsSpan(at).IndexOfAny('<', '{'))
            {
                case < 0:
                    throw new CoffeeSyntaxException(start, $"This element has no closing `</{tag}>`.");
                case > 0 and var length:
                    Take(JsxText, length);
                    break;
                case 0 when Peek() == '{':
                    ReadInterpolation(openerLength: 1);
                    break;
                default:
                    nesting.Enter();
                    ReadJsxElement();
                    nesting.Leave();
                    break;
            }
        }

        HasSeenJsx = true;
        Close(JsxEnd, Sees($"</{tag}>") ? tag.Length + 3 : throw new CoffeeSyntaxException(at, $"Expected `</{tag}>`."));
    }

    private void ReadJsxAttribute()
    {
        if (Peek() == '{')
        {
            ReadInterpolation(openerLength: 1);
            return;
        }

        Take(JsxAttribute, JsxNameLength(0) is > 0 and var length ? length : throw new CoffeeSyntaxException(at, "Expected an attribute or `>`."));
        SkipToCode();
        if (Peek() != '=')
        {
            return;
        }

        Take(Assign, 1);
        SkipToCode();
        switch (Peek())
        {
            case '{':
                ReadInterpolation(openerLength: 1);
                break;
            case '"' or '\'':
                ReadString();
                break;
            default:
                throw new CoffeeSyntaxException(at, "An attribute's value stands in quotes or braces.");
        }
    }

    private int JsxNameLength(int ahead)
    {
        var length = 0;
        while (IsWordPart(Peek(ahead + length)) || Peek(ahead + length) is '-' or '.' or ':')
        {
            length++;
        }

        return length;
    }
}
