using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// Blocks, one-line bodies, statements, comments and classes.
internal sealed partial class Parser
{
    private int nextComment;

    private bool AtStatement => Kind is Return or Jump or Export or Import or Comment || StartsExpression(Kind);

    private BlockNode ParseStatements()
    {
        var (emptyAt, statements) = (lastEnd, new List<CoffeeNode>());
        SkipLineEnds();
        while (AtStatement)
        {
            TakeLooseComments(statements);
            statements.Add(ParseStatement());
            if (Kind is not (Newline or Semicolon))
            {
                break;
            }

            SkipLineEnds();
        }

        if (Kind == End)
        {
            TakeLooseComments(statements);
        }

        return BlockOf(statements, emptyAt);
    }

    private static BlockNode BlockOf(List<CoffeeNode> statements, int emptyAt) =>
        statements is [] ? Place(new BlockNode([]), emptyAt, emptyAt) : Place(new BlockNode(statements), statements[0].Start, statements[^1].End);

    private BlockNode ParseIndentedBlock()
    {
        Expect(Indent);
        var outer = Enter(default);
        var block = ParseStatements();
        Expect(Outdent);
        around = outer;
        return block;
    }

    /// <summary>What follows an arrow, <c>then</c>, <c>else</c>, <c>try</c> or <c>finally</c>: a block, or the rest of the line.</summary>
    private BlockNode ParseBody()
    {
        if (Kind == Indent)
        {
            return ParseIndentedBlock();
        }

        var outer = Enter(new Surroundings { EndsAtChain = true, InOneLiner = true, InThen = Previous == Then || around.InThen });
        var (emptyAt, statements) = (lastEnd, new List<CoffeeNode>());
        do
        {
            if (AtStatement)
            {
                statements.Add(ParseStatement());
            }
        }
        while (Accept(Semicolon));

        around = outer;
        breaks++;
        return BlockOf(statements, emptyAt);
    }

    /// <summary>What follows the head of <c>if</c>, a loop or <c>when</c>.</summary>
    private BlockNode ParseClauseBody() => TryParseClauseBody() ?? (Kind == Newline && Ahead(1) == Else ? BlockOf([], lastEnd) : throw NoBody());

    private BlockNode? TryParseClauseBody() => Kind == Indent ? ParseIndentedBlock() : AcceptClause(Then) ? ParseBody() : null;

    private Lexing.CoffeeSyntaxException NoBody() =>
        Kind is Newline or Outdent or End ? new(lastEnd, "Expected `then` or an indented block.") : Unexpected();

    private CoffeeNode ParseStatement() => Kind switch
    {
        Comment when !SeesKeyAfterComments(index) => ParseComment(),
        Return => ParseModifiers(ParseReturn()),
        Jump => ParseModifiers(TakeLiteral(LiteralKind.Keyword)),
        Import when Ahead(1) is not (OpenParen or Dot) => ParseImport(),
        Export => ParseExport(),
        _ => ParseFullExpression(),
    };

    private ReturnNode ParseReturn()
    {
        var start = Advance().Start;
        return Finish(new ReturnNode(AtOperand || (Kind == Indent && SeesKeyAfterComments(index + 1)) ? ParseOperand() : null), start);
    }

    private ClassNode ParseClass()
    {
        var start = Advance().Start;
        var outer = Enter(around with { EndsAtChain = false, ObjectStart = null, InHead = true });
        var variable = Kind is Identifier or At or This or OpenParen ? ParseChain(ParseAtom()) as ValueNode ?? throw Unexpected() : null;
        var extends = Accept(Extends) ? ParseExpression() : null;
        around = outer;
        return Finish(new ClassNode(variable, extends, TryParseClauseBody() ?? BlockOf([], lastEnd)), start);
    }

    private CommentNode ParseComment()
    {
        var token = Advance();
        return CommentAt(token.Start, token.End);
    }

    /// <summary>Adds the block comments between the last token and this one. Those inside an expression have no node.</summary>
    private void TakeLooseComments(List<CoffeeNode> list)
    {
        for (; nextComment < looseComments.Count && looseComments[nextComment].Start < Here; nextComment++)
        {
            if (looseComments[nextComment] is var (start, end) && start >= lastEnd)
            {
                list.Add(CommentAt(start, end));
            }
        }
    }

    private CommentNode CommentAt(int start, int end)
    {
        var margin = start;
        while (margin > 0 && text[margin - 1] is ' ' or '\t')
        {
            margin--;
        }

        var comment = text[(start + 3)..(end - 3)].Replace("\r", "").Replace("\n" + text[margin..start], "\n");
        return Place(new CommentNode(comment), start, end);
    }
}
