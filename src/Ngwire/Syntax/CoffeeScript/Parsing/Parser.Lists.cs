using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// What brackets hold: items between commas and line breaks, at any indentation. Arrays and functions.
internal sealed partial class Parser
{
    private bool AtFunction => Kind is Arrow or FatArrow || (Kind == OpenParen && tokens[After(index)].Kind is Arrow or FatArrow);

    private List<CoffeeNode> ParseBracketedList(Lexing.TokenKind closer, Func<Parser, CoffeeNode> parseItem)
    {
        var outer = OpenBrackets();
        List<CoffeeNode> items = [];
        ParseItems(items, parseItem, closer);
        CloseBrackets(closer, outer);
        return items;
    }

    private void ParseIndentedItems(List<CoffeeNode> items, Func<Parser, CoffeeNode> parseItem)
    {
        Expect(Indent);
        var outer = Enter(new Surroundings { InSquareBrackets = around.InSquareBrackets });
        ParseItems(items, parseItem, Outdent);
        Expect(Outdent);
        around = outer;
    }

    private void ParseItems(List<CoffeeNode> items, Func<Parser, CoffeeNode> parseItem, Lexing.TokenKind closer)
    {
        for (SkipLineEnds(); Kind != closer; SkipLineEnds())
        {
            if (Kind == Comma && around.InSquareBrackets)
            {
                items.Add(Place(new ElisionNode(), Here, Here));
            }
            else if (Kind == Indent)
            {
                nesting.Enter();
                ParseIndentedItems(items, parseItem);
                nesting.Leave();
            }
            else
            {
                items.Add(parseItem(this));
            }

            if (!Accept(Comma) && Kind is not (Newline or Semicolon or Indent))
            {
                return;
            }
        }
    }

    private CoffeeNode ParseArrayOrRange()
    {
        var start = Here;
        var items = ParseBracketedList(CloseBracket, static parser => parser.ParseElement());
        return items is [RangeNode range] ? Finish(range, start)
            : items.Find(item => item is RangeNode) is { } stray ? throw new Lexing.CoffeeSyntaxException(stray.Start, "A range needs brackets of its own.")
            : Finish(new ArrNode(items), start);
    }

    private CoffeeNode ParseElement()
    {
        var element = ParseArgument();
        return Kind is TwoDots or ThreeDots && StartsExpression(Ahead(1)) ? ParseRange(element) : element;
    }

    private CodeNode ParseFunction()
    {
        var start = Here;
        var parameters = Kind == OpenParen ? ParseBracketedList(CloseParen, static parser => parser.ParseParameter()) : [];
        var isBound = Advance().Kind == FatArrow;
        return Finish(new CodeNode(parameters, ParseBody(), isBound), start);
    }

    private CoffeeNode ParseParameter()
    {
        var start = Here;
        var dotsFirst = Accept(ThreeDots);
        if (dotsFirst && !StartsExpression(Kind))
        {
            return Finish(new ExpansionNode(), start);
        }

        var name = ParseTarget();
        var isSplat = dotsFirst || Accept(ThreeDots);
        return Finish(new ParamNode(name, !isSplat && Accept(Assign) ? ParseModifiers(ParseOperand()) : null, isSplat), start);
    }

    /// <summary>What a parameter or a loop binds: <c>name</c>, <c>@name</c>, or a pattern.</summary>
    private CoffeeNode ParseTarget() => Kind switch
    {
        Identifier => TakeLiteral(LiteralKind.Identifier),
        At when Ahead(1) == Identifier => Link(TakeLiteral(LiteralKind.Keyword, "this"), [ParseBareAccess()]),
        OpenBracket => ParseArrayOrRange(),
        OpenBrace => ParseBracedObject(),
        _ => throw Unexpected(),
    };
}
