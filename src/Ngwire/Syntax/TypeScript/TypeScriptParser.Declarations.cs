using Acornima.Ast;
using Ngwire.JavaScript;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    /// <summary>Adds the declaration that starts here, if one does. What is only a type leaves an empty statement, so that edits keep clear of it.</summary>
    /// <param name="start">Where its statement starts, which may be at an <c>export</c>.</param>
    /// <param name="isExported">Whether it does.</param>
    private bool TryAddDeclaration(int start, bool isExported)
    {
        if (Token.Type != TokenType.Word)
        {
            return false;
        }

        Declaration? declaration = null;
        LeadCommentTo(start);
        switch (Token.Text)
        {
            case "function":
            case "async" when Peek() is { Text: "function", StartsLine: false }:
                declaration = (Declaration?)ParseFunction(start, needsName: true);
                break;
            case "class":
            case "abstract" when AtAbstractClass():
                declaration = (Declaration)ParseClass(Start, [], isDeclaration: true, needsName: true);
                break;
            case "import" when Peek().Text is not ("(" or "."):
                declaration = ParseImport();
                break;
            case "enum" when dialect.HasTypes:
            case "const" when dialect.HasTypes && Peek().Text == "enum":
                declaration = ParseEnum();
                break;
            case "interface" when IsNameNext() || IsOperatorNameBefore("{", "extends"):
                SkipInterface();
                break;
            case "type" when IsNameNext() || IsOperatorNameBefore("=", "<"):
                SkipTypeAlias();
                break;
            case "declare" when dialect.HasTypes && Peek() is { Type: TokenType.Word, StartsLine: false } next && PrecedenceOf(next.Text) == 0:
            case "global" when dialect.HasTypes && Peek() is { Text: "{", StartsLine: false }:
            case "module" when dialect.HasTypes && Peek() is { Type: TokenType.String, StartsLine: false }:
                SkipAmbient();
                break;
            case "namespace" or "module" when IsNameNext() || IsOperatorNameBefore("{", "."):
                Next();
                AddNamespace(start, isExported);
                return true;
            default:
                if (!AtVariables())
                {
                    return false;
                }

                declaration = ParseVariables(isInLoopHead: false);
                break;
        }

        AddDeclaration(From(start), declaration, isExported);
        return true;
    }

    private void AddDeclaration(Range range, Declaration? declaration, bool isExported)
    {
        if (isExported && currentNamespace is null)
        {
            items.Add(new ExportNamedDeclaration(declaration, default, source: null, default) { Range = range });
        }
        else if (declaration is null)
        {
            items.Add(new EmptyStatement { Range = range });
        }
        else
        {
            var plain = isExported ? currentNamespace!.Export(declaration, range) : declaration;
            items.Add(NoteType(plain, TypeRole.Returned, facts.Of(declaration, TypeRole.Returned)));
        }
    }

    private bool IsNameNext() => dialect.HasTypes && Peek() is { StartsLine: false } next && IsIdentifier(next) && next.Text is not ("as" or "satisfies");

    /// <summary><c>type as = 0</c> declares a type, and <c>type as T</c> casts a variable.</summary>
    private bool IsOperatorNameBefore(params ReadOnlySpan<string> tokens) =>
        dialect.HasTypes && Peek() is { Text: "as" or "satisfies", StartsLine: false } && tokens.Contains(Peek(2).Text);

    private bool AtAbstractClass() => dialect.HasTypes && At("abstract") && Peek() is { Text: "class", StartsLine: false };

    private bool AtVariables() => Token.Text switch
    {
        "var" or "const" => true,
        "let" => Peek() is var next && (IsIdentifier(next) || next.Text is "[" or "{"),
        "using" => Peek() is { StartsLine: false, Text: not ("of" or "as" or "satisfies") } next && IsIdentifier(next),
        "await" => Peek() is { Text: "using", StartsLine: false } && Peek(2) is { StartsLine: false } name && IsIdentifier(name),
        _ => false,
    };

    private VariableDeclaration ParseVariables(bool isInLoopHead)
    {
        var (start, first) = (Start, items.Count);
        var kind = Token.Text switch
        {
            "var" => VariableDeclarationKind.Var,
            "let" => VariableDeclarationKind.Let,
            "const" => VariableDeclarationKind.Const,
            _ => Eat("await") ? VariableDeclarationKind.AwaitUsing : VariableDeclarationKind.Using,
        };
        Next();
        do
        {
            var declaratorStart = Start;
            var target = ParseBinding();
            _ = dialect.HasTypes && !Token.StartsLine && Eat("!");
            var type = SkipTypeAnnotation();
            var value = Eat("=") ? NoteType(ParseAssignment(allowIn: !isInLoopHead), TypeRole.Declared, type) : null;
            items.Add(new VariableDeclarator(target, value) { Range = From(declaratorStart) });
        }
        while (Eat(","));

        if (!isInLoopHead)
        {
            EndStatement();
        }

        return new VariableDeclaration(kind, TakeList<VariableDeclarator>(first)) { Range = From(start) };
    }

    /// <summary><c>enum E { A = "a", B }</c> becomes <c>var E = { A: "a", B: 0 }</c>. The flow tells no numbers apart.</summary>
    private VariableDeclaration ParseEnum()
    {
        var start = Start;
        Eat("const");
        Expect("enum");
        var name = ParseBindingName();
        var (bodyStart, first) = (Start, items.Count);
        Expect("{");
        while (IsBefore("}"))
        {
            var memberStart = Start;
            var key = ParseKey(out var isComputed);
            var value = Eat("=") ? ParseAssignment() : new Lowering(key.End).Number();
            items.Add(new ObjectProperty(PropertyKind.Init, key, value, isComputed, shorthand: false, method: false) { Range = From(memberStart) });
            ExpectCommaBefore("}");
        }

        Expect("}");
        return Variable(From(start), name, new ObjectExpression(TakeList<Node>(first)) { Range = From(bodyStart) });
    }

    private static VariableDeclaration Variable(Range range, Identifier name, Expression? value) =>
        new(VariableDeclarationKind.Var, NodeList.From(new VariableDeclarator(name, value) { Range = range })) { Range = range };

    private void SkipInterface()
    {
        Next();
        ParseIdentifier();
        SkipTypeParameters();
        if (Eat("extends"))
        {
            SkipTypeList();
        }

        SkipObjectType();
    }

    private void SkipTypeAlias()
    {
        Next();
        ParseIdentifier();
        SkipTypeParameters();
        Expect("=");
        SkipType();
        EndStatement();
    }

    /// <summary><c>declare ...</c>, <c>global { }</c> and <c>module "name" { }</c> describe what exists elsewhere.</summary>
    private void SkipAmbient()
    {
        GuardStack();
        var (first, firstName, outer) = (items.Count, names.Save(), currentNamespace);
        currentNamespace = null;
        Eat("declare");
        if (At("module") && Peek().Type == TokenType.String)
        {
            Next();
        }

        if (At("global") || Token.Type == TokenType.String)
        {
            Next();
            if (At("{"))
            {
                AddBracedStatements();
            }
            else
            {
                EndStatement();
            }
        }
        else if (!TryAddDeclaration(Start, isExported: false))
        {
            FailExpecting("a declaration");
        }

        currentNamespace = outer;
        overloads.Clear();
        items.RemoveRange(first, items.Count - first);
        names.Restore(firstName);
    }
}
