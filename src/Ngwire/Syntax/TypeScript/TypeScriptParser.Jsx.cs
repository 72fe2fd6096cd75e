using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    /// <summary>No valid name, so that the flow sees a function about which nothing is known.</summary>
    private const string JsxFactory = "<jsx>";

    /// <summary>
    /// <c>&lt;A b={c}&gt;{d}&lt;/A&gt;</c> becomes <c>factory(A, { b: c }, d)</c>. It stops on the last <c>&gt;</c>, because text may follow.
    /// </summary>
    private CallExpression ParseJsxElement()
    {
        Descend();
        HasMetExtension = true;
        var (start, first) = (Take().Start, items.Count);
        var tag = At(">") ? "" : AddJsxTag();
        if (dialect.HasTypes && Token.Text is "<" or "<<")
        {
            SkipTypeArguments();
        }

        items.Add(ParseJsxAttributes());
        if (!Eat("/"))
        {
            Require(">");
            AddJsxChildren(start, tag);
        }

        Require(">");
        depth--;
        return new CallExpression(new Lowering(start).Name(JsxFactory), TakeList<Expression>(first), optional: false) { Range = Range.From(start, Token.End) };
    }

    /// <summary>Adds the component that a tag names, if it names one. Returns the tag.</summary>
    private string AddJsxTag()
    {
        var start = Start;
        var name = ParseJsxName();
        var tag = name.Name;
        Expression component = tag == "this" ? new ThisExpression { Range = name.Range } : name;
        while (Eat("."))
        {
            var member = ParseWord();
            tag += "." + member.Name;
            component = new MemberExpression(component, member, computed: false, optional: false) { Range = From(start) };
        }

        if (component is MemberExpression || tag is [not (>= 'a' and <= 'z'), ..])
        {
            names.Read(name.Name);
            items.Add(component);
        }

        return tag;
    }

    private Identifier ParseJsxName()
    {
        Identifier ParsePart()
        {
            if (Token.Type == TokenType.Word)
            {
                scanner.JoinJsxName();
            }

            return ParseWord();
        }

        var name = ParsePart();
        return Eat(":") ? new Identifier($"{name.Name}:{ParsePart().Name}") { Range = From(name.Start) } : name;
    }

    private ObjectExpression ParseJsxAttributes()
    {
        var (start, first) = (scanner.PreviousEnd, items.Count);
        while (IsBefore(">") && !At("/"))
        {
            if (Eat("{"))
            {
                Require("...");
                items.Add(ParseSpreadOrAssignment());
                Expect("}");
                continue;
            }

            var name = ParseJsxName();
            if (At("=") && ParseJsxValue() is { } value)
            {
                items.Add(new ObjectProperty(PropertyKind.Init, name, value, computed: false, shorthand: false, method: false) { Range = From(name.Start) });
            }
        }

        return new ObjectExpression(TakeList<Node>(first)) { Range = From(start) };
    }

    private Expression? ParseJsxValue()
    {
        scanner.NextJsxValue();
        if (Token.Type == TokenType.String)
        {
            return new StringLiteral(text[(Start + 1)..(Token.End - 1)], text[Start..Token.End]) { Range = Take() };
        }

        var value = At("<") ? ParseJsxElement() : ParseJsxHole();
        Next();
        return value;
    }

    /// <summary><c>{a}</c>, <c>{...a}</c> or <c>{}</c>. It stops on the closing brace.</summary>
    private Expression? ParseJsxHole()
    {
        Expect("{");
        var value = At("}") ? null : At("...") ? ParseSpreadOrAssignment() : ParseExpression();
        Require("}");
        return value;
    }

    private void AddJsxChildren(int start, string tag)
    {
        for (scanner.NextJsxChild(); Token.Type != TokenType.End && !(At("<") && Peek().Text == "/"); scanner.NextJsxChild())
        {
            if ((At("<") ? ParseJsxElement() : ParseJsxHole()) is { } child)
            {
                items.Add(child);
            }
        }

        if (Token.Type == TokenType.End)
        {
            scanner.Fail(start, $"`<{tag}>` is never closed");
        }

        var (closeStart, first) = (Start, items.Count);
        Next();
        Next();
        if ((At(">") ? "" : AddJsxTag()) != tag)
        {
            scanner.Fail(closeStart, $"Expected `</{tag}>`");
        }

        items.RemoveRange(first, items.Count - first);
    }
}
