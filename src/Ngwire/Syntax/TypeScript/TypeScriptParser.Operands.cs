using Acornima;
using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    private Expression ParsePrimary()
    {
        GuardStack();
        var (start, spelling) = (Start, Token.Text);
        switch (spelling)
        {
            case "(":
                Next();
                var inner = ParseExpression();
                Expect(")");
                return inner;
            case "[":
                return ParseArray();
            case "{":
                return ParseObject();
            case "`":
                return ParseTemplate();
            case "/" or "/=":
                return ParseRegularExpression();
            case "<" when dialect.HasJsx:
                var element = ParseJsxElement();
                Next();
                return element;
            case "function":
            case "async" when Peek() is { Text: "function", StartsLine: false }:
                return (Expression)ParseFunction(declarationStart: null)!;
            case "class" or "@":
                return (Expression)ParseClass(start, ParseDecorators(), isDeclaration: false);
            case "new":
                return ParseNew();
            case "import":
                return ParseImportExpression();
            case "this":
                return new ThisExpression { Range = Take() };
            case "super":
                return new Super { Range = Take() };
            case "null":
                return new NullLiteral(spelling) { Range = Take() };
            case "true" or "false":
                return new BooleanLiteral(spelling == "true", spelling) { Range = Take() };
        }

        if (Token.Type is TokenType.String or TokenType.Number or TokenType.PrivateName)
        {
            return ParseSimpleKey();
        }

        var name = ParseIdentifier("an expression");
        names.Read(name.Name);
        return name;
    }

    /// <summary>Takes the current token.</summary>
    private Range Take()
    {
        var range = Range.From(Start, Token.End);
        Next();
        return range;
    }

    private static bool IsIdentifier(in Token token) => token.Type == TokenType.Word && token.Text is not (
        "break" or "case" or "catch" or "class" or "const" or "continue" or "debugger" or "default" or "delete" or "do" or "else" or "enum"
        or "export" or "extends" or "false" or "finally" or "for" or "function" or "if" or "import" or "in" or "instanceof" or "new"
        or "null" or "return" or "super" or "switch" or "this" or "throw" or "true" or "try" or "typeof" or "var" or "void" or "while"
        or "with");

    private Identifier ParseIdentifier(string wanted = "a name")
    {
        if (!IsIdentifier(Token))
        {
            FailExpecting(wanted);
        }

        return new Identifier(Token.Text) { Range = Take() };
    }

    /// <summary>A name, even a reserved one.</summary>
    private Identifier ParseWord()
    {
        if (Token.Type != TokenType.Word)
        {
            FailExpecting("a name");
        }

        return new Identifier(Token.Text) { Range = Take() };
    }

    private Expression ParseMemberName() =>
        Token.Type == TokenType.PrivateName ? new PrivateIdentifier(Token.Text[1..]) { Range = Take() } : ParseWord();

    private Expression ParseSimpleKey() => Token.Type switch
    {
        TokenType.String => ParseString(),
        TokenType.Number => new NumericLiteral(scanner.NumberValue(), text[Start..Token.End]) { Range = Take() },
        _ => ParseMemberName(),
    };

    private Expression ParseKey(out bool isComputed)
    {
        isComputed = Eat("[");
        if (!isComputed)
        {
            return ParseSimpleKey();
        }

        var key = ParseAssignment();
        Expect("]");
        return key;
    }

    private static bool StartsKey(in Token token) => token.Type is not (TokenType.Punctuator or TokenType.End) || token.Text == "[";

    private StringLiteral ParseString()
    {
        if (Token.Type != TokenType.String)
        {
            FailExpecting("a string");
            return new StringLiteral("", "");
        }

        return new StringLiteral(scanner.Unescape(Start + 1, Token.End - 1), text[Start..Token.End]) { Range = Take() };
    }

    private Expression ParseRegularExpression()
    {
        var start = Start;
        var flags = scanner.ScanRegularExpression();
        return HasFailed ? ParseWord()
            : new RegExpLiteral(text[(start + 1)..(flags - 1)], text[flags..Token.End], RegExpParseResult.ForSuccess(), text[start..Token.End])
            {
                Range = Take(),
            };
    }

    /// <param name="ofTypes">Whether the holes hold types.</param>
    private TemplateLiteral ParseTemplate(bool ofTypes = false)
    {
        var (start, first) = (Start, items.Count);
        var parts = new List<TemplateElement>();
        while (!HasFailed)
        {
            var from = Token.End;
            var to = scanner.EndOfTemplatePart(from);
            if (HasFailed)
            {
                break;
            }

            var isLast = text[to] == '`';
            parts.Add(new TemplateElement(TemplateValue.From(scanner.Unescape(from, to), text[from..to]), isLast) { Range = Range.From(from, to) });
            scanner.ContinueAt(to + (isLast ? 1 : 2));
            if (isLast)
            {
                break;
            }

            if (ofTypes)
            {
                SkipType();
            }
            else
            {
                items.Add(ParseExpression());
            }

            Require("}");
        }

        return new TemplateLiteral(NodeList.From(parts), TakeList<Expression>(first)) { Range = From(start) };
    }

    /// <summary>Checks a token without taking it, because what follows it is no code.</summary>
    private void Require(string spelling)
    {
        if (!At(spelling))
        {
            FailExpecting($"`{spelling}`");
        }
    }

    private ArrayExpression ParseArray()
    {
        var (start, first) = (Start, items.Count);
        Next();
        while (IsBefore("]"))
        {
            items.Add(At(",") ? null : ParseSpreadOrAssignment());
            ExpectCommaBefore("]");
        }

        Expect("]");
        return new ArrayExpression(TakeList<Expression?>(first)) { Range = From(start) };
    }

    private ObjectExpression ParseObject()
    {
        var (start, first) = (Start, items.Count);
        Next();
        while (IsBefore("}"))
        {
            items.Add(At("...") ? ParseSpreadOrAssignment() : ParseProperty());
            ExpectCommaBefore("}");
        }

        Expect("}");
        return new ObjectExpression(TakeList<Node>(first)) { Range = From(start) };
    }

    private ObjectProperty ParseProperty()
    {
        var start = Start;
        var (kind, isAsync, isGenerator) = ParseMethodPrefix();
        var mayBeShorthand = IsIdentifier(Token);
        var key = ParseKey(out var isComputed);
        if (kind != PropertyKind.Method || isAsync || isGenerator || At("(") || At("<"))
        {
            var method = ParseMethod(start, key, isAsync, isGenerator, decorators: null);
            if (method is null)
            {
                FailExpecting("`{`");
            }

            var isMethod = kind == PropertyKind.Method;
            return new ObjectProperty(isMethod ? PropertyKind.Init : kind, key, method ?? key, isComputed, shorthand: false, isMethod) { Range = From(start) };
        }

        if (At(":") || !mayBeShorthand)
        {
            Expect(":");
            return new ObjectProperty(PropertyKind.Init, key, ParseAssignment(), isComputed, shorthand: false, method: false) { Range = From(start) };
        }

        var name = new Identifier(((Identifier)key).Name) { Range = key.Range };
        names.Read(name.Name);
        if (At("="))
        {
            looseInitializers.Add(start);
        }

        return new ObjectProperty(PropertyKind.Init, key, ParseDefault(start, name), computed: false, shorthand: true, method: false) { Range = From(start) };
    }

    private Expression ParseNew()
    {
        var start = Start;
        var keyword = ParseWord();
        if (Eat("."))
        {
            return new MetaProperty(keyword, ParseWord()) { Range = From(start) };
        }

        var callee = ParseChain(Start, ParsePrimary(), allowCalls: false);
        return new NewExpression(callee, At("(") ? ParseArguments() : default) { Range = From(start) };
    }

    private Expression ParseImportExpression()
    {
        var start = Start;
        var keyword = ParseWord();
        if (Eat(".") && ParseWord() is { Name: not ("defer" or "source") } property)
        {
            return new MetaProperty(keyword, property) { Range = From(start) };
        }

        var arguments = ParseArguments();
        if (arguments.Count is not (1 or 2))
        {
            scanner.Fail(start, "`import` takes one or two arguments");
            return keyword;
        }

        return new ImportExpression(arguments[0], arguments.Count > 1 ? arguments[1] : null) { Range = From(start) };
    }
}
