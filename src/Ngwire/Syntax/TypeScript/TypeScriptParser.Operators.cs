using Acornima.Ast;
using Ngwire.JavaScript;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    private const int RelationalPrecedence = 8;

    private Expression ParseExpression(bool allowIn = true)
    {
        var start = Start;
        var expression = ParseAssignment(allowIn);
        if (!At(","))
        {
            return expression;
        }

        var first = items.Count;
        items.Add(expression);
        while (Eat(","))
        {
            items.Add(ParseAssignment(allowIn));
        }

        return new SequenceExpression(TakeList<Expression>(first)) { Range = From(start) };
    }

    /// <param name="allowIn">False in the head of a <c>for</c>.</param>
    /// <param name="beforeColon">True between <c>?</c> and <c>:</c>, where a colon need not start a return type.</param>
    private Expression ParseAssignment(bool allowIn = true, bool beforeColon = false)
    {
        GuardStack();
        var start = Start;
        if (At("yield") && (function.IsGenerator || IsOperandNext()))
        {
            Next();
            var delegates = !Token.StartsLine && Eat("*");
            var argument = delegates || (!Token.StartsLine && StartsExpression(Token)) ? ParseAssignment(allowIn, beforeColon) : null;
            return new YieldExpression(argument, delegates) { Range = From(start) };
        }

        if (TryParseArrow(allowIn, beforeColon) is { } arrow)
        {
            return arrow;
        }

        var left = ParseBinary(0, allowIn);
        if (left is Identifier parameter && At("=>") && left.Start == start)
        {
            var outer = EnterFunction(isAsync: false, isGenerator: false);
            names.Own(parameter.Name);
            return FinishArrow(start, NodeList.From<Node>(parameter), outer, allowIn, beforeColon);
        }

        if (Eat("?"))
        {
            var consequent = ParseAssignment(allowIn: true, beforeColon: true);
            Expect(":");
            return new ConditionalExpression(left, consequent, ParseAssignment(allowIn, beforeColon)) { Range = From(start) };
        }

        if (Token is not { Type: TokenType.Punctuator, Text: [.., '='] spelling })
        {
            return left;
        }

        // Comparisons have been taken, so this is an assignment.
        var target = ToTarget(left);
        Next();
        return new AssignmentExpression(spelling, target, ParseAssignment(allowIn, beforeColon)) { Range = From(start) };
    }

    private Expression ParseBinary(int floor, bool allowIn)
    {
        var start = Start;
        var left = ParseUnary();
        while (true)
        {
            if (At(">"))
            {
                scanner.JoinGreater();
            }

            var spelling = Token.Text;
            var precedence = PrecedenceOf(spelling);
            var isAssertion = spelling is "as" or "satisfies";
            if (precedence <= floor || (!allowIn && spelling == "in") || (isAssertion && (Token.StartsLine || !dialect.HasTypes)))
            {
                return left;
            }

            Next();
            if (isAssertion)
            {
                var typeStart = Start;
                SkipType();
                NoteType(left, TypeRole.Asserted, From(typeStart));
                continue;
            }

            var right = ParseBinary(spelling == "**" ? precedence - 1 : precedence, allowIn);
            left = spelling is "&&" or "||" or "??"
                ? new LogicalExpression(spelling, left, right) { Range = From(start) }
                : new NonLogicalBinaryExpression(spelling, left, right) { Range = From(start) };
        }
    }

    private static int PrecedenceOf(string spelling) => spelling switch
    {
        "??" => 1,
        "||" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" or "!=" or "===" or "!==" => 7,
        "<" or ">" or "<=" or ">=" or "in" or "instanceof" or "as" or "satisfies" => RelationalPrecedence,
        "<<" or ">>" or ">>>" => 9,
        "+" or "-" => 10,
        "*" or "/" or "%" => 11,
        "**" => 12,
        _ => 0,
    };

    private Expression ParseUnary()
    {
        Descend();
        return Ascend(ParsePrefixedOrChain());
    }

    private Expression ParsePrefixedOrChain()
    {
        var (start, spelling) = (Start, Token.Text);
        switch (spelling)
        {
            case "!" or "~" or "+" or "-" or "typeof" or "void" or "delete":
                Next();
                return new NonUpdateUnaryExpression(spelling, ParseUnary()) { Range = From(start) };
            case "++" or "--":
                Next();
                return new UpdateExpression(spelling, ParseUnary(), prefix: true) { Range = From(start) };
            case "await" when function.IsAsync || IsOperandNext() || (!function.IsInside && Peek().Text is "(" or "[" or "{" or "`"):
                Next();
                return new AwaitExpression(ParseUnary()) { Range = From(start) };
            case "<" when !dialect.HasJsx:
                SkipTypeArguments();
                var type = Range.From(start + 1, Math.Max(start + 1, scanner.PreviousEnd - 1));
                return NoteType(ParseUnary(), TypeRole.Asserted, type);
        }

        var operand = ParseChain(start, ParsePrimary());
        if (Token is { Text: "++" or "--", StartsLine: false, Text: var update })
        {
            Next();
            return new UpdateExpression(update, operand, prefix: false) { Range = From(start) };
        }

        return operand;
    }

    /// <summary>Whether the current word must be an operator, because a name could not be followed by the next token.</summary>
    private bool IsOperandNext() =>
        Peek() is { StartsLine: false, Type: TokenType.Word or TokenType.String or TokenType.Number } next
        && PrecedenceOf(next.Text) == 0 && next.Text != "of";

    private static bool StartsExpression(in Token token) => token.Type switch
    {
        TokenType.End => false,
        TokenType.Punctuator => token.Text is "(" or "[" or "{" or "`" or "/" or "/=" or "+" or "-" or "~" or "!" or "++" or "--" or "<" or "@",
        _ => token.Text is not ("in" or "instanceof"),
    };

    /// <summary>Members, calls and tagged templates.</summary>
    private Expression ParseChain(int start, Expression expression, bool allowCalls = true, bool allowIndex = true)
    {
        var hasOptional = false;
        while (true)
        {
            var isOptional = allowCalls && Eat("?.");
            hasOptional |= isOptional;
            if (isOptional && dialect.HasTypes && At("<"))
            {
                SkipTypeArguments();
            }

            if ((allowIndex || isOptional) && Eat("["))
            {
                var key = ParseExpression();
                Expect("]");
                expression = new MemberExpression(expression, key, computed: true, isOptional) { Range = From(start) };
            }
            else if (allowCalls && At("("))
            {
                expression = new CallExpression(expression, ParseArguments(), isOptional) { Range = From(start) };
            }
            else if (isOptional || Eat("."))
            {
                expression = new MemberExpression(expression, ParseMemberName(), computed: false, isOptional) { Range = From(start) };
            }
            else if (At("`"))
            {
                expression = new TaggedTemplateExpression(expression, ParseTemplate()) { Range = From(start) };
            }
            else if (!dialect.HasTypes || !((!Token.StartsLine && Eat("!")) || TrySkipTypeArgumentsOfExpression()))
            {
                return hasOptional ? new ChainExpression(expression) { Range = From(start) } : expression;
            }
        }
    }

    /// <summary>Tells <c>f&lt;T&gt;(x)</c> from <c>a &lt; b &gt; c</c> by what follows, as the compiler does.</summary>
    private bool TrySkipTypeArgumentsOfExpression()
    {
        if (Token.Text is not ("<" or "<<") || failedGuesses.Contains((Guess.TypeArguments, Start)))
        {
            return false;
        }

        var before = Mark();
        SkipTypeArguments();
        var fits = !HasFailed && scanner.CharAt(scanner.PreviousEnd) is not ('=' or '>') && Token.Text switch
        {
            "(" or "`" => true,
            "+" or "-" or "<" or ">" => false,
            var next => Token.StartsLine || PrecedenceOf(next) > 0 || !StartsExpression(Token),
        };
        if (!fits)
        {
            Abandon(Guess.TypeArguments, before);
        }

        return fits;
    }

    private NodeList<Expression> ParseArguments()
    {
        var first = items.Count;
        Expect("(");
        while (IsBefore(")"))
        {
            items.Add(ParseSpreadOrAssignment());
            ExpectCommaBefore(")");
        }

        Expect(")");
        return TakeList<Expression>(first);
    }

    private Expression ParseSpreadOrAssignment()
    {
        var start = Start;
        return Eat("...") ? new SpreadElement(ParseAssignment()) { Range = From(start) } : ParseAssignment();
    }
}
