using Ngwire.CoffeeScript.Lexing;
using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

// Assignments, and unary and binary operators.
internal sealed partial class Parser
{
    private const int PowerPrecedence = 12;

    /// <summary>Whether an expression starts here, and not a trailing <c>if</c> or loop.</summary>
    private bool AtOperand => AtModifier ? BodyFollows() : StartsExpression(Kind);

    private bool AtNegatedRelation => Kind is Not or Bang && Ahead(1) is In or Of or InstanceOf;

    private static bool StartsExpression(TokenKind kind) => kind is (>= Identifier and <= RegexStart) or JsxStart
        or OpenParen or OpenBracket or OpenBrace or Arrow or FatArrow or Increment or Sign or (>= New and <= Tilde)
        or If or Unless or Switch or For or While or Until or Loop or Try or Class or Throw or Yield or Import;

    private static int PrecedenceOf(TokenKind kind) => kind switch
    {
        Power => PowerPrecedence,
        Multiply => 11,
        Sign => 10,
        Shift => 9,
        In or Of or InstanceOf => 8,
        Compare => 7,
        BitAnd => 6,
        BitXor => 5,
        BitOr => 4,
        And => 3,
        Or => 2,
        Otherwise => 1,
        _ => 0,
    };

    /// <summary>An expression with its trailing conditions and loops.</summary>
    private CoffeeNode ParseFullExpression() => ParseModifiers(ParseExpression());

    private CoffeeNode ParseExpression(int lowest = 1)
    {
        var left = ParseUnary();
        while (true)
        {
            var negated = AtNegatedRelation;
            var precedence = PrecedenceOf(Ahead(negated ? 1 : 0));
            if (precedence < lowest)
            {
                return left;
            }

            index += negated ? 1 : 0;
            var symbol = Advance();
            var right = symbol.Kind == Power ? ParseExponent() : ParseExpression(precedence + 1);
            left = Finish<CoffeeNode>(
                symbol.Kind == In ? new InNode(left, right, negated) : new OpNode(symbol.Operator!, left, right) { IsNegated = negated },
                left.Start);
        }
    }

    /// <summary>The right side of <c>=</c>, <c>:</c>, <c>return</c> and their kin, which may be indented on the next line.</summary>
    private CoffeeNode ParseOperand()
    {
        if (Accept(Then))
        {
            return ParseOperandAfterThen();
        }

        if (!Accept(Indent))
        {
            return ParseExpression();
        }

        var outer = Enter(default);
        var operand = ParseFullExpression();
        SkipLineEnds();
        Expect(Outdent);
        around = outer;
        return operand;
    }

    // `then` stands for an indentation anywhere, so `a = then b` is `a = b`.
    private CoffeeNode ParseOperandAfterThen()
    {
        var outer = Enter(new Surroundings { EndsAtChain = true, InOneLiner = true, InThen = true });
        var operand = ParseFullExpression();
        around = outer;
        return operand;
    }

    // `**` binds to the right, so a chain of it nests.
    private CoffeeNode ParseExponent()
    {
        nesting.Enter();
        return nesting.Leave(ParseExpression(PowerPrecedence));
    }

    private CoffeeNode ParseUnary()
    {
        nesting.Enter();
        return nesting.Leave(ParseTerm());
    }

    private CoffeeNode ParseTerm()
    {
        var start = Here;
        if (SeesKeyAfterComments(index))
        {
            return ParseSuffixes(ParseChain(ParseImplicitObject()));
        }

        switch (Kind)
        {
            case Not or TypeOperator or Increment:
                return Finish(new OpNode(Advance().Operator!, ParseUnary(), null), start);
            case Sign or Bang or Tilde:
                return Finish(new OpNode(Advance().Operator!, ParseExpression(PowerPrecedence), null), start);
            case New when Ahead(1) != Dot:
                return ParseNew();
            case Do:
                return ParseDo();
            case Yield:
                return ParseYield();
            case Identifier when SeesAwait():
                Advance();
                return Finish(new OpNode("await", Kind == Return ? ParseReturn() : Kind == Indent ? ParseOperand() : ParseUnary(), null), start);
            case Throw:
                Advance();
                Accept(Newline);
                return Finish(new ThrowNode(ParseOperand()), start);
            default:
                return ParseSuffixes(ParseConstruct() ?? ParseChain(ParseAtom()));
        }
    }

    private CoffeeNode? ParseConstruct() => Kind switch
    {
        If or Unless => ParseIf(),
        For => ParseFor(null),
        While or Until => ParseWhile(null),
        Loop => ParseLoop(),
        Switch => ParseSwitch(),
        Try => ParseTry(),
        Class => ParseClass(),
        _ => null,
    };

    private CoffeeNode ParseSuffixes(CoffeeNode node)
    {
        if (Kind is Assign or CompoundAssign or Extends or Increment)
        {
            RequireAssignable(node, allowsPattern: Kind == Assign);
            var symbol = Advance();
            if (symbol.Kind == Extends)
            {
                return Finish(new ExtendsNode(node, ParseHead()), node.Start);
            }

            if (symbol.Kind != Increment)
            {
                Accept(Newline);
                return Finish(new AssignNode(node, ParseOperand(), symbol.Operator!, null), node.Start);
            }

            node = Finish(new OpNode(symbol.Operator!, node, null) { IsPostfix = true }, node.Start);
        }

        while (Accept(Question))
        {
            node = Finish(new ExistenceNode(node), node.Start);
        }

        return node;
    }

    private void RequireAssignable(CoffeeNode node, bool allowsPattern)
    {
        var assignable = node is ValueNode { Properties.Count: > 0 } or ValueNode { Base: LiteralNode { Kind: LiteralKind.Identifier } }
            || (allowsPattern && node is ValueNode { Base: ArrNode or ObjNode });
        if (!assignable)
        {
            throw new CoffeeSyntaxException(Here, $"What stands before `{text[Here..Current.End]}` cannot be assigned to.");
        }
    }

    // `new` belongs to the first call of the chain: `new A().b()` calls `b` on the new object.
    private CoffeeNode ParseNew()
    {
        var start = Advance().Start;
        var operand = ParseUnary();
        List<CoffeeNode> chain = [];
        for (var link = operand; link is ValueNode or CallNode { IsNew: false, IsDo: false };)
        {
            chain.Add(link);
            link = link is CallNode call ? call.Variable : ((ValueNode)link).Base;
        }

        if (chain.FindLastIndex(link => link is CallNode) is not (>= 0 and var first))
        {
            return Finish(new OpNode("new", operand, null), start);
        }

        ((CallNode)chain[first]).IsNew = true;
        chain[..(first + 1)].ForEach(link => link.Start = start);
        return operand;
    }

    private CoffeeNode ParseDo()
    {
        var start = Advance().Start;
        return AtFunction
            ? ParseChain(Finish(new CallNode(ParseFunction(), []) { IsDo = true }, start))
            : Finish(new CallNode(ParseUnary(), []) { IsDo = true }, start);
    }

    private OpNode ParseYield()
    {
        var start = Advance().Start;
        var delegates = Sees("from") && StartsExpression(Ahead(1)) && Accept(Identifier);
        var operand = Kind == Return ? ParseReturn() : AtOperand || (Kind == Indent && !around.InHead) ? ParseOperand() : null;
        return Finish(new OpNode(delegates ? "yield*" : "yield", operand, null), start);
    }

    // CoffeeScript 1 lets a variable be called `await`.
    private bool SeesAwait()
    {
        if (!Sees("await"))
        {
            return false;
        }

        index++;
        var hasOperand = Kind == Return || AtOperand || (Kind == Indent && !around.InHead);
        index--;
        return hasOperand;
    }
}
