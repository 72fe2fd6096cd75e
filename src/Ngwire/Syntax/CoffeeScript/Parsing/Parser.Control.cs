using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// Conditions, loops, switch and try, before a body or after a statement.
internal sealed partial class Parser
{
    // For each keyword that has been looked at, whether a body follows. One scan answers for all the keywords that it passes.
    private Dictionary<int, bool>? hasBody;

    private bool AtModifier => Kind is If or Unless or For or While or Until;

    /// <summary>Tells <c>f if a then b</c>, which passes an argument, from <c>f if a</c>.</summary>
    private bool BodyFollows()
    {
        if ((hasBody ??= []).TryGetValue(index, out var known))
        {
            return known;
        }

        var end = index;
        while (!EndsHead(end))
        {
            end = After(end);
        }

        var found = tokens[end].Kind is Then or Indent || (tokens[end].Kind == Newline && tokens[end + 1].Kind == Then);
        for (var at = index; at < end; at = After(at))
        {
            if (tokens[at].Kind is If or Unless or For or While or Until)
            {
                hasBody[at] = found;
            }
        }

        return found;
    }

    private bool EndsHead(int at) => tokens[at].Kind switch
    {
        Indent => tokens[at - 1].Kind is not (Arrow or FatArrow or Try or Finally),
        Arrow or FatArrow => !isVersionTwo && tokens[at + 1].Kind != Indent,
        End or Newline or Outdent or Semicolon or Then or Else or CloseParen or CloseBracket or CloseBrace or InterpolationEnd => true,
        _ => false,
    };

    private CoffeeNode ParseModifiers(CoffeeNode node, bool loopsOnly = false)
    {
        while (AtModifier && !(loopsOnly && Kind is If or Unless))
        {
            nesting.Enter();
            node = Kind switch
            {
                For => ParseFor(node),
                While or Until => ParseWhile(node),
                _ => ParseTrailingIf(node),
            };
            nesting.Leave();
        }

        return node;
    }

    private IfNode ParseTrailingIf(CoffeeNode body)
    {
        var negated = Advance().Kind == Unless;
        return Finish(new IfNode(ParseModifiers(ParseExpression(), loopsOnly: true), AsBlock(body), null, negated), body.Start);
    }

    private CoffeeNode ParseHead()
    {
        var outer = Enter(around with { EndsAtChain = around.InOneLiner, ObjectStart = null, InHead = true });
        var head = ParseExpression();
        around = outer;
        return head;
    }

    private IfNode ParseIf()
    {
        var keyword = Advance();
        var condition = ParseModifiers(ParseHead());
        var (body, otherwise) = Kind == Indent ? ParseIndentedBranches() : (ParseClauseBody(), TryParseElse());
        return Finish(new IfNode(condition, body, otherwise, keyword.Kind == Unless), keyword.Start);
    }

    /// <summary>In version 2, the <c>else</c> may end the block's last line, as in <c>else a else b</c>.</summary>
    private (BlockNode Body, BlockNode? Otherwise) ParseIndentedBranches()
    {
        Expect(Indent);
        var outer = Enter(default);
        var body = ParseStatements();
        var onLastLine = isVersionTwo && Kind == Else && !Current.StartsLine ? TryParseElse() : null;
        SkipLineEnds();
        Expect(Outdent);
        around = outer;

        // In `if a then if b` with a block, version 2 gives the next `else` to the inner `if`, and version 1 to the outer.
        if (isVersionTwo && onLastLine is null && Kind == Newline && Ahead(1) == Else)
        {
            Advance();
        }

        return (body, onLastLine ?? TryParseElse());
    }

    private BlockNode? TryParseElse() => !AcceptClause(Else) ? null : Kind is If or Unless ? ParseElseIf() : ParseBody();

    private BlockNode ParseElseIf()
    {
        nesting.Enter();
        return nesting.Leave(AsBlock(ParseIf()));
    }

    private WhileNode ParseWhile(CoffeeNode? statement)
    {
        var keyword = Advance();
        var condition = ParseModifiers(ParseHead(), loopsOnly: true);
        var guard = Accept(When) ? ParseHead() : null;
        var body = statement is null ? ParseClauseBody() : AsBlock(statement);
        return Finish(new WhileNode(condition, guard, body, keyword.Kind == Until), statement?.Start ?? keyword.Start);
    }

    private WhileNode ParseLoop()
    {
        var forever = TakeLiteral(LiteralKind.Keyword, "true");
        var body = TryParseClauseBody() ?? AsBlock(Kind is Jump or Return ? ParseStatement() : ParseModifiers(ParseExpression(), loopsOnly: true));
        return Finish(new WhileNode(forever, null, body, isNegated: false), forever.Start);
    }

    private ForNode ParseFor(CoffeeNode? statement)
    {
        var start = Advance().Start;
        var (name, position, keywords, source) = ParseForSource();
        CoffeeNode? guard = null, step = null;
        while ((Kind == When && guard is null) || (Kind == By && step is null))
        {
            (guard, step) = Advance().Kind == When ? (ParseHead(), step) : (guard, ParseHead());
        }

        var body = statement is null ? ParseClauseBody() : AsBlock(statement);
        return Finish(new ForNode(name, position, source, guard, step, body, keywords), statement?.Start ?? start);
    }

    private (CoffeeNode? Name, CoffeeNode? Index, string Keywords, CoffeeNode Source) ParseForSource()
    {
        var manner = Ahead(1) is not (Identifier or At or OpenBracket or OpenBrace) ? ""
            : AcceptWord("own") ? "own "
            : AcceptWord("await") ? "await "
            : "";
        var first = ParseVariable();
        if (first is ValueNode { Base: RangeNode })
        {
            return (null, null, "in", first);
        }

        var second = Accept(Comma) ? ParseVariable() : null;
        return Accept(Of) ? (second, first, manner + "of", ParseHead())
            : Accept(In) ? (first, second, manner + "in", ParseHead())
            : AcceptWord("from") ? (first, second, manner + "from", ParseHead())
            : throw Unexpected();
    }

    private CoffeeNode ParseVariable()
    {
        var target = ParseTarget();
        return target is LiteralNode or ValueNode ? target : AsValue(target);
    }

    private SwitchNode ParseSwitch()
    {
        var start = Advance().Start;
        var subject = Kind == Indent ? null : ParseHead();
        Expect(Indent);
        var outer = Enter(default);
        List<SwitchWhenNode> cases = [];
        do
        {
            cases.Add(ParseWhen());
            SkipLineEnds();
        }
        while (Kind == When);

        var otherwise = Accept(Else) ? ParseBody() : null;
        SkipLineEnds();
        Expect(Outdent);
        around = outer;
        return Finish(new SwitchNode(subject, cases, otherwise), start);
    }

    private SwitchWhenNode ParseWhen()
    {
        var start = Expect(When).Start;
        List<CoffeeNode> conditions = [];
        do
        {
            conditions.Add(ParseHead());
        }
        while (Accept(Comma));

        return Finish(new SwitchWhenNode(conditions, ParseClauseBody()), start);
    }

    private TryNode ParseTry()
    {
        var start = Advance().Start;
        var attempt = ParseBody();
        (CoffeeNode? Variable, BlockNode? Body) recovery = default;
        if (AcceptClause(Catch))
        {
            recovery = (Kind is Identifier or OpenBrace ? ParseVariable() : null, TryParseClauseBody() ?? BlockOf([], lastEnd));
        }

        return Finish(new TryNode(attempt, recovery.Variable, recovery.Body, AcceptClause(Finally) ? ParseBody() : null), start);
    }
}
