using Acornima.Ast;
using Ngwire.JavaScript;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    /// <summary>Whether the parameters being read belong to a type, so that nobody will ask about them.</summary>
    private bool isInFunctionType;

    /// <summary>Returns where the type stands, if there is one.</summary>
    private Range? SkipTypeAnnotation()
    {
        if (!dialect.HasTypes || !Eat(":"))
        {
            return null;
        }

        var start = Start;
        SkipType();
        return From(start);
    }

    private Range? SkipReturnAnnotation()
    {
        if (!dialect.HasTypes || !Eat(":"))
        {
            return null;
        }

        var start = Start;
        SkipReturnType();
        return From(start);
    }

    private T NoteType<T>(T node, TypeRole role, Range? type)
        where T : Node?
    {
        if (node is not null && type is not null && !isInFunctionType)
        {
            facts.Written.TryAdd((node, role), type.Value);
        }

        return node;
    }

    /// <summary>A type, <c>x is T</c> or <c>asserts x</c>.</summary>
    private void SkipReturnType()
    {
        var asserts = At("asserts") && Peek() is { Type: TokenType.Word, StartsLine: false, Text: not "is" } && Eat("asserts");
        if (Token.Type == TokenType.Word && Peek() is { Text: "is", StartsLine: false })
        {
            Next();
            Next();
        }
        else if (asserts)
        {
            Next();
            return;
        }

        SkipType();
    }

    /// <param name="allowCondition">False right after the <c>extends</c> of a conditional type.</param>
    private void SkipType(bool allowCondition = true)
    {
        Descend();
        _ = Eat("|") || Eat("&");
        do
        {
            SkipTypeOperand(allowCondition);
        }
        while (Eat("|") || Eat("&"));

        if (allowCondition && !Token.StartsLine && Eat("extends"))
        {
            SkipType(allowCondition: false);
            SkipBranches();
        }

        depth--;
    }

    private void SkipBranches()
    {
        Expect("?");
        SkipType();
        Expect(":");
        SkipType();
    }

    private void SkipTypeList()
    {
        do
        {
            SkipType();
        }
        while (Eat(","));
    }

    private void SkipTypeOperand(bool allowCondition)
    {
        while (Token.Text is "keyof" or "readonly" || (At("unique") && Peek().Text == "symbol") || (At("abstract") && Peek().Text == "new"))
        {
            Next();
        }

        if (Eat("new") || At("<") || (At("(") && AtFunctionType()))
        {
            SkipParameterTypes();
            Expect("=>");
            SkipReturnType();
        }
        else if (At("infer") && IsIdentifier(Peek()))
        {
            SkipInfer(allowCondition);
        }
        else
        {
            SkipPrimaryType();
            while (!Token.StartsLine && Eat("["))
            {
                if (!At("]"))
                {
                    SkipType();
                }

                Expect("]");
            }
        }
    }

    /// <summary>The <c>extends</c> of <c>infer U extends V</c> is a constraint or starts a condition. Both read alike up to the <c>?</c>.</summary>
    private void SkipInfer(bool allowCondition)
    {
        Next();
        Next();
        if (Eat("extends"))
        {
            SkipType(allowCondition: false);
            if (allowCondition && At("?"))
            {
                SkipBranches();
            }
        }
    }

    private void SkipPrimaryType()
    {
        switch (Token.Text)
        {
            case "(":
                Next();
                SkipType();
                Expect(")");
                break;
            case "{":
                SkipObjectType();
                break;
            case "[":
                SkipTupleType();
                break;
            case "`":
                ParseTemplate(ofTypes: true);
                break;
            case "-" when Peek().Type == TokenType.Number:
                Next();
                Next();
                break;
            case "void" or "null" or "true" or "false" or "const" or "this":
            case "any" or "unknown" or "never" or "string" or "number" or "boolean" or "undefined" when Peek().Text != ".":
            case "" when Token.Type != TokenType.End:
                Next();
                break;
            default:
                SkipTypeReference();
                break;
        }
    }

    /// <summary><c>a.B&lt;C&gt;</c>, <c>typeof a.b</c> and <c>import("a").B</c></summary>
    private void SkipTypeReference()
    {
        var isQuery = Eat("typeof");
        if (Eat("import"))
        {
            ParseArguments();
        }
        else if (IsIdentifier(Token) || (isQuery && Token.Type == TokenType.Word))
        {
            Next();
        }
        else
        {
            FailExpecting("a type");
        }

        while (Eat("."))
        {
            if (Token.Type is not (TokenType.Word or TokenType.PrivateName))
            {
                FailExpecting("a name");
            }

            Next();
        }

        if (Token is { Text: "<" or "<<", StartsLine: false })
        {
            SkipTypeArguments();
        }
    }

    /// <summary>Whether a parenthesis opens parameters. Their first one tells.</summary>
    private bool AtFunctionType()
    {
        var state = scanner.Save();
        Next();
        var isFunction = At(")") || At("...");
        if (!isFunction && (Token.Type == TokenType.Word || At("[") || At("{")))
        {
            SkipBalanced();
            isFunction = Token.Text is ":" or "," or "?" or "=" || (Eat(")") && At("=>"));
        }

        scanner.Restore(state);
        return isFunction;
    }

    /// <summary>One token, or a pair of brackets with its content. It gives up at what no destructuring pattern of a type has.</summary>
    private void SkipBalanced()
    {
        var depth = 0;
        do
        {
            depth += Token.Text is "[" or "{" ? 1 : Token.Text is "]" or "}" ? -1 : 0;
            if (Token.Text is "(" or "`" or ";")
            {
                return;
            }

            Next();
        }
        while (depth > 0 && Token.Type != TokenType.End);
    }

    private void SkipParameterTypes()
    {
        var (firstName, wasInFunctionType) = (names.Save(), isInFunctionType);
        isInFunctionType = true;
        ParseParameters();
        isInFunctionType = wasInFunctionType;
        names.Restore(firstName);
    }

    private void SkipTupleType()
    {
        Next();
        while (IsBefore("]"))
        {
            Eat("...");
            if (Token.Type == TokenType.Word && Peek().Text is var next && (next == ":" || (next == "?" && Peek(2).Text == ":")))
            {
                Next();
                Eat("?");
                Next();
                Eat("...");
            }

            SkipType();
            Eat("?");
            ExpectCommaBefore("]");
        }

        Expect("]");
    }

    private void SkipObjectType()
    {
        Expect("{");
        while (IsBefore("}"))
        {
            SkipTypeMember();
        }

        Expect("}");
    }

    private bool AtIndexSignature() => At("[") && Peek().Type == TokenType.Word && Peek(2).Text == ":";

    private void SkipTypeMember()
    {
        _ = Eat("+") || Eat("-");
        if (Token.Text is "readonly" or "get" or "set" && StartsKey(Peek()))
        {
            Next();
        }

        if (At("[") && Peek().Type == TokenType.Word && Peek(2).Text is ":" or "in")
        {
            // [key: string] and [K in keyof T as U]
            Next();
            Next();
            Next();
            SkipType();
            if (Eat("as"))
            {
                SkipType();
            }

            Eat(",");
            Expect("]");
            _ = Eat("+") || Eat("-");
        }
        else if (Token.Type == TokenType.Word)
        {
            Next();
        }
        else if (!At("(") && !At("<"))
        {
            ParseKey(out _);
        }

        Eat("?");
        if (At("(") || At("<"))
        {
            SkipParameterTypes();
            SkipReturnAnnotation();
        }
        else
        {
            SkipTypeAnnotation();

            // The compiler's parser lets an initializer pass, and declaration files are seldom checked further.
            if (Eat("="))
            {
                ParseAssignment();
            }
        }

        if (!Eat(","))
        {
            EndStatement();
        }
    }

    /// <summary><c>&lt;const T extends U = V, in out W&gt;</c>, if there are any.</summary>
    private void SkipTypeParameters()
    {
        if (!dialect.HasTypes || !Eat("<"))
        {
            return;
        }

        do
        {
            while (Token.Text is "const" or "in" or "out" && Peek() is { Type: TokenType.Word, Text: not "extends" })
            {
                Next();
            }

            ParseIdentifier();
            if (Eat("extends"))
            {
                SkipType();
            }

            if (Eat("="))
            {
                SkipType();
            }
        }
        while (Eat(",") && !At(">"));

        Expect(">");
    }

    private void SkipTypeArguments()
    {
        var start = Start;
        scanner.SplitLess();
        Next();
        do
        {
            SkipType();
        }
        while (Eat(",") && !At(">"));

        Expect(">");
        if (HasFailed)
        {
            // In `a < b < c < d`, one failure answers for each of the operators.
            failedGuesses.Add((Guess.TypeArguments, start));
        }
    }
}
