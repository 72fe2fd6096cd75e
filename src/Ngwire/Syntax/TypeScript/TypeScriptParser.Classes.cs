using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    private List<Decorator> ParseDecorators()
    {
        var decorators = new List<Decorator>();
        while (At("@"))
        {
            HasMetExtension = true;
            LeadCommentTo(decorators.Count > 0 ? decorators[0].Start : Start);
            var start = Take().Start;

            // A bracket after a decorator starts a computed name.
            decorators.Add(new Decorator(ParseChain(Start, ParsePrimary(), allowIndex: false)) { Range = From(start) });
        }

        return decorators;
    }

    private Node ParseClass(int start, List<Decorator> decorators, bool isDeclaration, bool needsName = false)
    {
        LeadCommentTo(start);
        _ = dialect.HasTypes && Eat("abstract");
        Expect("class");
        var hasName = needsName || (IsIdentifier(Token) && !(At("implements") && IsIdentifier(Peek())));
        var name = !hasName ? null : isDeclaration ? ParseBindingName() : ParseIdentifier();
        SkipTypeParameters();
        var parent = Eat("extends") ? ParseChain(Start, ParsePrimary()) : null;
        if (dialect.HasTypes && At("<"))
        {
            SkipTypeArguments();
        }

        if (dialect.HasTypes && Eat("implements"))
        {
            SkipTypeList();
        }

        var (bodyStart, first) = (Start, items.Count);
        Expect("{");
        while (IsBefore("}"))
        {
            if (!Eat(";") && ParseMember(decorators, out var isHidden) is { } member)
            {
                items.Add(member);
                _ = isHidden && facts.Hidden.Add(member);
            }
        }

        Expect("}");
        overloads.Clear();
        var body = new ClassBody(TakeList<Node>(first)) { Range = From(bodyStart) };
        return isDeclaration
            ? new ClassDeclaration(name, parent, body, NodeList.From(decorators)) { Range = From(start) }
            : new ClassExpression(name, parent, body, NodeList.From(decorators)) { Range = From(start) };
    }

    /// <summary>Null for a member that is only a type. Decorators of a constructor's parameters receive the class, so they become its own.</summary>
    private Node? ParseMember(List<Decorator> classDecorators, out bool isHidden)
    {
        var start = Start;
        var decorators = ParseDecorators();
        var (isStatic, isAccessor) = (false, false);
        isHidden = false;
        for (LeadCommentTo(start); AtModifier(); LeadCommentTo(start))
        {
            isHidden |= At("private") || At("protected");
            facts.UsesOverride |= At("override");
            isStatic |= At("static");
            isAccessor |= At("accessor");
            Next();
        }

        if (isStatic && At("{"))
        {
            var first = items.Count;
            AddBracedStatements();
            return new StaticBlock(TakeList<Statement>(first)) { Range = From(start) };
        }

        if (dialect.HasTypes && AtIndexSignature())
        {
            SkipTypeMember();
            return null;
        }

        var (kind, isAsync, isGenerator) = ParseMethodPrefix();
        var key = ParseKey(out var isComputed);
        _ = dialect.HasTypes && (Eat("?") || (!Token.StartsLine && Eat("!")));
        if (kind == PropertyKind.Method && !isAsync && !isGenerator && !At("(") && !At("<"))
        {
            var type = SkipTypeAnnotation();
            var value = Eat("=") ? NoteType(ParseAssignment(), TypeRole.Declared, type) : null;
            EndStatement();
            return isAccessor
                ? new AccessorProperty(key, value, isComputed, isStatic, NodeList.From(decorators)) { Range = From(start) }
                : new PropertyDefinition(key, value, isComputed, isStatic, NodeList.From(decorators)) { Range = From(start) };
        }

        kind = kind == PropertyKind.Method && !isStatic && !isComputed && NodeFacts.KeyOf(key, computed: false) == "constructor" ? PropertyKind.Constructor : kind;
        if (ParseMethod(start, key, isAsync, isGenerator, kind == PropertyKind.Constructor ? classDecorators : decorators) is { } method)
        {
            return new MethodDefinition(kind, key, method, isComputed, isStatic, NodeList.From(decorators)) { Range = From(start) };
        }

        EndStatement();
        return null;
    }

    private bool AtModifier()
    {
        var isModifierWord = Token.Text is "static" or "accessor"
            || (dialect.HasTypes && Token.Text is "public" or "protected" or "private" or "readonly" or "abstract" or "override" or "declare");
        return isModifierWord && Peek() is var next && (At("static") || !next.StartsLine) && (StartsKey(next) || next.Text is "*" or "{");
    }
}
