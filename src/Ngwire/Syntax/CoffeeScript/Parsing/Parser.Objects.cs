using Ngwire.CoffeeScript.Lexing;
using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// Objects, with or without braces.
internal sealed partial class Parser
{
    // The last run of comments that was looked past, so that a long run is not scanned for each of them.
    private (int From, int To) commentRun;

    private bool SeesKeyAfterComments(int at)
    {
        if (tokens[at].Kind == Comment && (at < commentRun.From || at >= commentRun.To))
        {
            for (commentRun = (at, at); tokens[commentRun.To].Kind == Comment && tokens[commentRun.To + 1].Kind == Newline;)
            {
                commentRun.To += 2;
            }
        }

        at = tokens[at].Kind == Comment ? commentRun.To : at;
        at += tokens[at].Kind == At && tokens[at + 1].Kind is Identifier or OpenBracket && !tokens[at + 1].SpaceBefore ? 1 : 0;
        return tokens[at].Kind is Identifier or TokenKind.String or Number or StringStart or OpenBracket && tokens[After(at)].Kind == Colon;
    }

    // a: 1, b: 2    It goes on over a line break after a comma, or if it starts its line.
    private ObjNode ParseImplicitObject()
    {
        var startsLine = Current.StartsLine || Previous is Newline or Semicolon or Indent || (around.InOneLiner && Previous is Arrow or FatArrow or Then);
        var outer = Enter(around with { EndsAtChain = false, ObjectStart = breaks });
        List<CoffeeNode> members = [];
        do
        {
            for (TakeLooseComments(members); Kind == Comment; Advance())
            {
                members.Add(ParseComment());
            }

            members.Add(ParseImplicitMember(startsLine));
        }
        while (AcceptMemberSeparator(startsLine));

        around = outer;
        var result = Finish(new ObjNode(members, isImplicit: true), members[0].Start);
        if (Kind == Comma && Ahead(1) == Outdent)
        {
            Advance();
        }

        return result;
    }

    private AssignNode ParseImplicitMember(bool startsLine)
    {
        var key = ParseKey();
        var colon = TakeLiteral(LiteralKind.Keyword, ":");
        var value = ParseOperand();

        // `a: 1 if b` is a condition on the whole object, unless the object has more lines.
        if (AtModifier && (around.ObjectStart != breaks || (startsLine && NextLineHasKey())))
        {
            value = ParseModifiers(value);
        }

        return Finish(new AssignNode(key, value, ":", colon), key.Start);
    }

    private bool NextLineHasKey()
    {
        var at = index;
        while (tokens[at].Kind is not (End or Newline or Outdent or CloseParen or CloseBracket or CloseBrace or InterpolationEnd))
        {
            at = After(at);
        }

        return !around.InOneLiner && tokens[at].Kind == Newline && SeesKeyAfterComments(at + 1);
    }

    private bool AcceptMemberSeparator(bool startsLine)
    {
        var comma = Kind == Comma ? 1 : 0;
        var lineEnd = (comma == 1 || startsLine) && (Ahead(comma) == Semicolon || (Ahead(comma) == Newline && !around.InOneLiner)) ? 1 : 0;
        if (comma + lineEnd == 0 || !SeesKeyAfterComments(index + comma + lineEnd))
        {
            return false;
        }

        Accept(Comma);
        SkipLineEnds();
        return true;
    }

    private ObjNode ParseBracedObject()
    {
        var start = Here;
        return Finish(new ObjNode(ParseBracketedList(CloseBrace, static parser => parser.ParseBracedMember()), isImplicit: false), start);
    }

    private CoffeeNode ParseBracedMember()
    {
        if (Kind == Comment)
        {
            return ParseComment();
        }

        if (SeesKeyAfterComments(index) || (Kind == Identifier && Ahead(1) == Assign) || (Kind == At && Ahead(2) == Assign))
        {
            var key = ParseKey();
            var symbol = TakeLiteral(LiteralKind.Keyword);
            return Finish(new AssignNode(key, ParseModifiers(ParseOperand()), symbol.Value, symbol), key.Start);
        }

        // {a}, {@a}, {"a"}, {[a]}, {a...}
        var member = ParseArgument(takesModifiers: false);
        return member is SplatNode or ValueNode { Properties: [] } or ValueNode { Base: LiteralNode { Value: "this" }, Properties: [_] }
            ? member
            : throw new CoffeeSyntaxException(member.Start, "Expected `key: value`, a name or a splat.");
    }

    /// <summary>A computed key, <c>[key]</c>, is an array of one element.</summary>
    private CoffeeNode ParseKey() =>
        Kind != At ? AsValue(ParseAtom())
        : Ahead(1) == OpenBracket ? Link(TakeLiteral(LiteralKind.Keyword, "this"), [ParseIndex(Here, soaked: false)])
        : ParseTarget();
}
