using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    private FunctionContext function;

    /// <summary>Returns the context to go back to.</summary>
    private FunctionContext EnterFunction(bool isAsync, bool isGenerator)
    {
        var outer = function;
        function = new FunctionContext(IsInside: true, isAsync, isGenerator, names.Save());
        return outer;
    }

    private void LeaveFunction(FunctionContext outer)
    {
        names.Close(function.FirstName);
        function = outer;
    }

    /// <summary>Null for a declaration without a body: an overload, or an ambient function.</summary>
    /// <param name="declarationStart">Where its statement starts. Null for an expression.</param>
    /// <param name="needsName">False for an expression and a default export.</param>
    private Node? ParseFunction(int? declarationStart, bool needsName = false)
    {
        var (start, isDeclaration) = (Start, declarationStart is not null);
        var isAsync = Eat("async");
        Expect("function");
        var isGenerator = Eat("*");
        var name = !needsName && Token.Type != TokenType.Word ? null : isDeclaration ? ParseBindingName() : ParseIdentifier();
        var outer = EnterFunction(isAsync, isGenerator);
        var (parameters, result) = (ParseParameters(), SkipReturnAnnotation());
        NoteSignature(name?.Name, declarationStart ?? start);
        var body = isDeclaration && LacksBody ? null : ParseFunctionBody();
        LeaveFunction(outer);
        if (body is null)
        {
            EndStatement();
            return null;
        }

        Node node = isDeclaration
            ? new FunctionDeclaration(name, parameters, body, isGenerator, isAsync) { Range = From(start) }
            : new FunctionExpression(name, parameters, body, isGenerator, isAsync) { Range = From(start) };
        return NoteType(node, TypeRole.Returned, result);
    }

    private bool LacksBody => dialect.HasTypes && !At("{");

    private (PropertyKind Kind, bool IsAsync, bool IsGenerator) ParseMethodPrefix()
    {
        if (Token.Text is "get" or "set" && StartsKey(Peek()))
        {
            var kind = At("get") ? PropertyKind.Get : PropertyKind.Set;
            Next();
            return (kind, false, false);
        }

        var isAsync = At("async") && Peek() is { StartsLine: false } next && (StartsKey(next) || next.Text == "*") && Eat("async");
        return (PropertyKind.Method, isAsync, Eat("*"));
    }

    /// <summary>What follows a method's name. Null if it has no body.</summary>
    private FunctionExpression? ParseMethod(int memberStart, Expression key, bool isAsync, bool isGenerator, List<Decorator>? decorators)
    {
        var start = Start;
        var outer = EnterFunction(isAsync, isGenerator);
        var properties = decorators is not null && key is Identifier { Name: "constructor" } ? new List<string>() : null;
        var (parameters, result) = (ParseParameters(decorators, properties), SkipReturnAnnotation());
        NoteSignature(NodeFacts.KeyOf(key, computed: false), memberStart);
        var body = LacksBody ? null : ParseFunctionBody(properties);
        LeaveFunction(outer);
        return body is null ? null
            : NoteType(new FunctionExpression(null, parameters, body, isGenerator, isAsync) { Range = From(start) }, TypeRole.Returned, result);
    }

    /// <summary><c>&lt;T&gt;(this: A, @Inject() private b?: B)</c></summary>
    /// <param name="decorators">In a class, it receives the parameters' decorators.</param>
    /// <param name="properties">In a class, it receives the names of parameter properties.</param>
    private NodeList<Node> ParseParameters(List<Decorator>? decorators = null, List<string>? properties = null)
    {
        var (first, hasThis) = (items.Count, false);
        Descend();
        SkipTypeParameters();
        Expect("(");
        while (IsBefore(")"))
        {
            if (decorators is not null && At("@"))
            {
                decorators.AddRange(ParseDecorators());
            }

            if (dialect.HasTypes && items.Count == first && Eat("this"))
            {
                hasThis = true;
                SkipTypeAnnotation();
            }
            else
            {
                items.Add(ParseParameter(properties));
            }

            ExpectCommaBefore(")");
        }

        Expect(")");
        if (hasThis && items.Count > first)
        {
            facts.AfterThisParameter.Add(items[first]!);
        }

        return Ascend(TakeList<Node>(first));
    }

    private Node ParseParameter(List<string>? properties)
    {
        var isProperty = false;
        while (dialect.HasTypes && Token.Text is "public" or "protected" or "private" or "readonly" or "override" && Peek().Type == TokenType.Word)
        {
            isProperty = true;
            Next();
        }

        var start = Start;
        var target = Eat("...") ? new RestElement(ParseBinding()) { Range = From(start) } : ParseBinding();
        if (isProperty && target is Identifier name)
        {
            properties?.Add(name.Name);
        }

        _ = dialect.HasTypes && Eat("?");
        var type = SkipTypeAnnotation();
        return NoteType(ParseDefault(start, target), TypeRole.Declared, type);
    }

    /// <summary>A parameter property becomes <c>this.x = x</c>, at the end: the flow ignores order, and directives stay first.</summary>
    private FunctionBody ParseFunctionBody(List<string>? properties = null)
    {
        var (start, first) = (Start, items.Count);
        var end = AddBracedStatements();
        for (var i = 0; i < properties?.Count; i++)
        {
            var lowered = new Lowering(end);
            items.Add(lowered.Statement(lowered.Assign(lowered.Member(lowered.This(), properties[i]), lowered.Name(properties[i]))));
        }

        return new FunctionBody(TakeList<Statement>(first), strict: false) { Range = From(start) };
    }

    /// <summary>Any arrow function but <c>x =&gt; y</c>, which needs no guess.</summary>
    private ArrowFunctionExpression? TryParseArrow(bool allowIn, bool beforeColon)
    {
        var start = Start;
        if (!MayStartArrow() || failedGuesses.Contains((Guess.Arrow, start)))
        {
            return null;
        }

        var before = Mark();
        var outer = EnterFunction(isAsync: Eat("async"), isGenerator: false);
        var parameters = function.IsAsync && Token.Type == TokenType.Word ? NodeList.From<Node>(ParseBindingName()) : ParseParameters();
        var result = SkipReturnAnnotation();
        if (At("=>"))
        {
            // In `a ? (b) : c => d` the colon belongs to the condition, unless another one follows.
            var arrow = FinishArrow(start, parameters, outer, allowIn, beforeColon);
            if (!beforeColon || result is null || At(":"))
            {
                return NoteType(arrow, TypeRole.Returned, result);
            }
        }

        function = outer;
        Abandon(Guess.Arrow, before);
        return null;
    }

    private bool MayStartArrow() => Token.Text switch
    {
        "(" => MayStartParameters(),
        "async" => Peek() is { StartsLine: false } next && (next.Text is "(" or "<" || IsIdentifier(next)),

        // Beside JSX, `<T>` is a tag, and only `<T,>`, `<T = U>` and `<T extends U>` are type parameters.
        "<" => dialect.HasTypes && (!dialect.HasJsx || Peek().Text == "const" || (Peek().Type == TokenType.Word && Peek(2).Text is "," or "=" or "extends")),
        _ => false,
    };

    /// <summary>Spares most parentheses, such as <c>(a.b)</c> and <c>(a + b)</c>, the cost of a wrong guess.</summary>
    private bool MayStartParameters()
    {
        var first = Peek();
        return first.Type == TokenType.Word
            ? first.Text is not ("function" or "new" or "typeof") && Peek(2) is { Text: ")" or "," or ":" or "?" or "=" } or { Type: TokenType.Word, Text: not "as" }
            : first.Text is ")" or "[" or "{" or "...";
    }

    private ArrowFunctionExpression FinishArrow(int start, in NodeList<Node> parameters, FunctionContext outer, bool allowIn, bool beforeColon)
    {
        var isAsync = function.IsAsync;
        Expect("=>");
        StatementOrExpression body = At("{") ? ParseFunctionBody() : ParseAssignment(allowIn, beforeColon);
        LeaveFunction(outer);
        return new ArrowFunctionExpression(parameters, body, body is Expression, isAsync) { Range = From(start) };
    }

    private readonly record struct FunctionContext(bool IsInside, bool IsAsync, bool IsGenerator, int FirstName);
}
