using Ngwire.CoffeeScript.Lexing;
using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// Property accesses, indexes and calls, with or without parentheses.
internal sealed partial class Parser
{
    private bool AtAccess => Kind is Dot or SoakDot or Prototype or SoakPrototype
        && !(Current.StartsLine && (around.EndsAtChain || around.ObjectStart == breaks));

    /// <summary>On the first line of an array or object, version 2 takes an indented key for the next item, and not for an argument.</summary>
    private bool IndentContinuesLiteral =>
        isVersionTwo && around is { EndsAtChain: false, ObjectStart: null } && around.LiteralStart == breaks;

    private bool Touches => !Current.SpaceBefore && !Current.StartsLine;

    /// <summary>Reads all that follows an atom. A call or function stays bare; anything else becomes a value.</summary>
    private CoffeeNode ParseChain(CoffeeNode head)
    {
        List<CoffeeNode>? steps = null;
        if (Previous == At && Kind == Identifier && Touches)
        {
            steps = [ParseBareAccess()];
        }

        while (true)
        {
            var start = Here;
            if (AtAccess)
            {
                ParseAccess(steps ??= []);
                continue;
            }

            // In `f a??b`, the `?` that ends the argument soaks nothing.
            if (!Lexer.IsIndexable(Previous) || (Previous == Question && Touches) || (steps is null && head is CodeNode or ObjNode { IsImplicit: true }))
            {
                break;
            }

            var soaked = Kind == Question && SoaksWhatFollows() && Accept(Question);
            if (Kind == OpenBracket && (Touches || (Previous == Prototype && !Current.StartsLine)))
            {
                (steps ??= []).Add(ParseIndex(start, soaked));
            }
            else if (TryParseArguments() is { } arguments)
            {
                var callee = head is LiteralNode { Kind: LiteralKind.Keyword, Value: "super" } && steps is null ? null : Link(head, steps);
                (head, steps) = (Finish(new CallNode(callee, arguments) { IsSoaked = soaked }, head.Start), null);
            }
            else
            {
                break;
            }
        }

        return steps is null && head is LiteralNode { Kind: LiteralKind.Keyword, Value: "super" } ? BareSuper(head) : Link(head, steps);
    }

    private static CoffeeNode Link(CoffeeNode head, List<CoffeeNode>? steps) =>
        steps is not null ? Place(new ValueNode(head, steps), head.Start, steps[^1].End)
        : head is CallNode or CodeNode or ValueNode ? head
        : AsValue(head);

    private static CallNode BareSuper(CoffeeNode keyword)
    {
        var arguments = Place(new LiteralNode(LiteralKind.Identifier, "arguments"), keyword.End, keyword.End);
        return Place(new CallNode(null, [Place(new SplatNode(arguments), keyword.End, keyword.End)]), keyword.Start, keyword.End);
    }

    private AccessNode ParseBareAccess()
    {
        var name = TakeLiteral(LiteralKind.Identifier);
        return Finish(new AccessNode(name, isSoaked: false), name.Start);
    }

    private void ParseAccess(List<CoffeeNode> steps)
    {
        var (start, soaked) = (Here, Kind is SoakDot or SoakPrototype);
        if (Kind is Prototype or SoakPrototype)
        {
            steps.Add(Finish(new AccessNode(TakeLiteral(LiteralKind.Identifier, "prototype"), soaked), start));
            if (Kind == Identifier)
            {
                steps.Add(ParseBareAccess());
            }

            return;
        }

        Advance();
        steps.Add(Finish(new AccessNode(Kind == Identifier ? TakeLiteral(LiteralKind.Identifier) : throw Unexpected(), soaked), start));
    }

    private CoffeeNode ParseIndex(int start, bool soaked)
    {
        var outer = OpenBrackets();
        var indented = Accept(Indent);
        var first = Kind is TwoDots or ThreeDots ? null : ParseFullExpression();
        var range = Kind is TwoDots or ThreeDots ? ParseRange(first) : null;
        if (indented)
        {
            Expect(Outdent);
        }

        CloseBrackets(CloseBracket, outer);
        return Finish<CoffeeNode>(range is null ? new IndexNode(first!, soaked) : new SliceNode(range, soaked), start);
    }

    private RangeNode ParseRange(CoffeeNode? from)
    {
        var dots = Advance();
        return Finish(new RangeNode(from, StartsExpression(Kind) ? ParseFullExpression() : null, dots.Kind == ThreeDots), from?.Start ?? dots.Start);
    }

    // a?(b), a?[b], a? b
    private bool SoaksWhatFollows()
    {
        index++;
        var soaks = (Kind is OpenParen or OpenBracket && Touches) || StartsImplicitArgument();
        index--;
        return soaks;
    }

    private List<CoffeeNode>? TryParseArguments()
    {
        if (!Lexer.IsCallable(Previous) || (Current.StartsLine && Kind != Indent))
        {
            return null;
        }

        if (Kind == OpenParen && Touches)
        {
            return ParseBracketedList(CloseParen, static parser => parser.ParseArgument());
        }

        if (Kind is TokenKind.String or StringStart && Touches && Previous != Question)
        {
            return [AsValue(ParseAtom())];
        }

        var opens = Kind == Indent
            ? !around.InHead && !IndentContinuesLiteral && SeesKeyAfterComments(index + 1)
            : (Current.SpaceBefore || Previous == Question) && StartsImplicitArgument();
        return opens ? ParseImplicitArguments() : null;
    }

    private bool StartsImplicitArgument() => Kind switch
    {
        Sign => !tokens[index + 1].SpaceBefore && !tokens[index + 1].StartsLine,
        Increment => StartsExpression(Ahead(1)) && Ahead(1) is not (If or Unless or For or While or Until),
        Not or Bang => !AtNegatedRelation,
        If or Unless => BodyFollows(),
        For or While or Until or Loop => false,
        ThreeDots => !around.InSquareBrackets && StartsExpression(Ahead(1)) && Ahead(1) is not (If or Unless or For or While or Until),
        _ => StartsExpression(Kind),
    };

    // f a, b    The list goes on over a line break only after a comma.
    private List<CoffeeNode> ParseImplicitArguments()
    {
        var outer = Enter(around with { EndsAtChain = true, ObjectStart = null });
        List<CoffeeNode> arguments = [];
        do
        {
            if (Kind == Indent)
            {
                ParseIndentedItems(arguments, static parser => parser.ParseArgument());
            }
            else
            {
                arguments.Add(ParseArgument(takesModifiers: false));
            }
        }
        while (AcceptArgumentComma());

        around = outer;
        return arguments;
    }

    private bool AcceptArgumentComma()
    {
        if (Kind != Comma || (around.InOneLiner && Ahead(1) == Newline))
        {
            return false;
        }

        Advance();
        if (Kind == Newline && (StartsExpression(Ahead(1)) || Ahead(1) is ThreeDots or Comment))
        {
            Advance();
        }

        return Kind is Indent or ThreeDots or Comment || AtOperand;
    }

    private CoffeeNode ParseArgument(bool takesModifiers = true)
    {
        var start = Here;
        if (Accept(ThreeDots))
        {
            return Finish<CoffeeNode>(StartsExpression(Kind) ? new SplatNode(takesModifiers ? ParseFullExpression() : ParseExpression()) : new ExpansionNode(), start);
        }

        var value = takesModifiers ? ParseFullExpression() : ParseExpression();
        var spreads = Kind == ThreeDots && (!StartsExpression(Ahead(1)) || Ahead(1) is If or Unless or For or While or Until);
        return spreads && Accept(ThreeDots) ? Finish(new SplatNode(value), value.Start) : value;
    }
}
