using Ngwire.CoffeeScript.Lexing;
using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// Literals, parentheses, interpolations and JSX.
internal sealed partial class Parser
{
    private CoffeeNode ParseAtom()
    {
        var start = Here;
        return Kind switch
        {
            Identifier => TakeLiteral(LiteralKind.Identifier),
            Number => TakeLiteral(LiteralKind.Number),
            TokenKind.String => TakeLiteral(LiteralKind.Quoted),
            Regex => TakeLiteral(LiteralKind.Regex),
            TokenKind.JavaScript => TakeLiteral(LiteralKind.JavaScript),
            This or At => TakeLiteral(LiteralKind.Keyword, "this"),
            Super => TakeLiteral(LiteralKind.Keyword, "super"),
            Import or New => ParseMetaName(),
            True or False => Finish(new BoolNode(Advance().Kind == True), start),
            Null => Finish(new NullNode(), Advance().Start),
            Undefined => Finish(new UndefinedNode(), Advance().Start),
            _ when AtFunction => ParseFunction(),
            OpenParen => Finish(new ParensNode(ParseEnclosed(CloseParen) is { Expressions.Count: > 0 } body ? body : throw EmptyParens(start), isString: false), start),
            OpenBracket => ParseArrayOrRange(),
            OpenBrace => ParseBracedObject(),
            StringStart => ParseInterpolated(),
            RegexStart => ParseInterpolatedRegex(),
            JsxStart => ParseJsx(),
            _ => throw Unexpected(),
        };
    }

    private static CoffeeSyntaxException EmptyParens(int start) => new(start, "These parentheses are empty.");

    // import(...), import.meta, new.target
    private LiteralNode ParseMetaName()
    {
        Current.Kind = Ahead(1) is Dot or OpenParen ? Identifier : throw Unexpected();
        return TakeLiteral(LiteralKind.Keyword);
    }

    private BlockNode ParseEnclosed(TokenKind closer)
    {
        var outer = OpenBrackets();
        var block = Kind == Indent ? ParseIndentedBlock() : ParseStatements();
        CloseBrackets(closer, outer);
        return block;
    }

    // "a#{b}c" is ("a" + (b) + "c"). An empty piece stays only at the start, and only if no text follows the first interpolation.
    private ParensNode ParseInterpolated()
    {
        var start = Advance().Start;
        List<CoffeeNode> terms = [];
        while (Kind != StringEnd)
        {
            var from = Here;
            if (Kind == Piece)
            {
                var piece = TakeLiteral(LiteralKind.Quoted, $"\"{text.AsSpan(from..Current.End)}\"");
                if (piece.End > from || terms.Count == 0)
                {
                    terms.Add(AsValue(piece));
                }
            }
            else if (ParseEnclosed(InterpolationEnd) is { Expressions.Count: > 0 } body)
            {
                terms.Add(AsValue(Finish(new ParensNode(body, isString: false), from)));
            }
        }

        Advance();
        var dropsFirst = terms is [var first, _, ValueNode { Base: LiteralNode }, ..] && first.Start == first.End;
        var sum = terms.Skip(dropsFirst ? 1 : 0).Aggregate((left, right) => Place(new OpNode("+", left, right), left.Start, right.End));
        return Finish(new ParensNode(AsBlock(sum), isString: true), start);
    }

    // ///a#{b}///i is RegExp("a#{b}", "i").
    private ValueNode ParseInterpolatedRegex()
    {
        var start = Here;
        var flagsStart = tokens[Current.Partner].Start + "///".Length;
        var pattern = ParseInterpolated();
        pattern.End = flagsStart;
        List<CoffeeNode> arguments = [AsValue(pattern)];
        if (lastEnd > flagsStart)
        {
            arguments.Add(AsValue(Finish(new LiteralNode(LiteralKind.Quoted, $"\"{text.AsSpan(flagsStart..lastEnd)}\""), flagsStart)));
        }

        var callee = AsValue(Place(new LiteralNode(LiteralKind.Identifier, "RegExp"), start, start));
        return AsValue(Finish(new CallNode(callee, arguments), start));
    }

    private JsxElementNode ParseJsx()
    {
        nesting.Enter();
        var opener = Advance();
        List<CoffeeNode> attributes = [], content = [];
        while (Kind is JsxAttribute or InterpolationStart)
        {
            attributes.Add(Kind == JsxAttribute ? ParseJsxAttribute() : ParseJsxSpread());
        }

        for (Accept(JsxContent); !Accept(JsxEnd);)
        {
            content.Add(Kind == JsxText ? TakeLiteral(LiteralKind.JsxText) : Kind == JsxStart ? ParseJsx() : ParseEnclosed(InterpolationEnd));
        }

        return nesting.Leave(Finish(new JsxElementNode(text[(opener.Start + 1)..opener.End], attributes, content), opener.Start));
    }

    private JsxAttributeNode ParseJsxAttribute()
    {
        var name = Advance();
        var value = !Accept(Assign) ? null : Kind == InterpolationStart ? ParseEnclosed(InterpolationEnd) : ParseAtom();
        return Finish(new JsxAttributeNode(text[name.Start..name.End], value), name.Start);
    }

    private SplatNode ParseJsxSpread()
    {
        var start = Here;
        return ParseBracketedList(InterpolationEnd, static parser => parser.ParseArgument()) is [SplatNode splat]
            ? splat
            : throw new CoffeeSyntaxException(start, "Braces among attributes hold one splat, such as `{props...}`.");
    }
}
