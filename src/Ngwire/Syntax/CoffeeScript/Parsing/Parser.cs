using Ngwire.CoffeeScript.Lexing;
using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Parsing;

/// <summary>
/// Recursive descent over the tokens as written. Implicit calls, objects and bodies get no brackets of their own: each ends at the first
/// token that it cannot use, and <see cref="Surroundings"/> settles the tokens that two of them could use.
/// </summary>
internal sealed partial class Parser
{
    private readonly string text;
    private readonly Token[] tokens;
    private readonly List<(int Start, int End)> looseComments;
    private readonly bool isVersionTwo;
    private int index;
    private int lastEnd;
    private Surroundings around;
    private Nesting nesting;

    // Counts the line breaks and bodies passed outside brackets. Equal counts mean that an object is still on its first line.
    private int breaks;

    private Parser(string text, Lexer lexer)
    {
        this.text = text;
        tokens = lexer.ReadAll();
        looseComments = lexer.LooseComments;
        isVersionTwo = lexer.ReadsVersionTwo;
    }

    private TokenKind Kind => tokens[index].Kind;

    private ref Token Current => ref tokens[index];

    private TokenKind Previous => index == 0 ? Newline : tokens[index - 1].Kind;

    private int Here => tokens[index].Start;

    /// <exception cref="CoffeeSyntaxException">The text is not CoffeeScript.</exception>
    /// <exception cref="InsufficientExecutionStackException">It nests too deeply.</exception>
    public static BlockNode Parse(string text, Lexer lexer)
    {
        var parser = new Parser(text, lexer);
        var root = parser.ParseStatements();
        return parser.Kind == End ? root : throw parser.Unexpected();
    }

    private TokenKind Ahead(int distance) => tokens[index + distance].Kind;

    private Token Advance()
    {
        var token = tokens[index];
        index += token.Kind == End ? 0 : 1;
        if (token.Kind > Outdent)
        {
            lastEnd = token.End;
        }
        else
        {
            breaks++;
        }

        return token;
    }

    private bool Accept(TokenKind kind)
    {
        if (Kind != kind)
        {
            return false;
        }

        Advance();
        return true;
    }

    /// <summary>Takes a keyword such as <c>else</c>, which may stand on the next line.</summary>
    private bool AcceptClause(TokenKind kind)
    {
        if (Kind is Newline or Semicolon && Ahead(1) == kind && !(around.InThen && Kind == Newline))
        {
            Advance();
        }

        return Accept(kind);
    }

    private Token Expect(TokenKind kind) => Kind == kind ? Advance() : throw Unexpected();

    /// <summary>Whether the token is a word that is a keyword only in some places, such as <c>from</c>.</summary>
    private bool Sees(string word) => Kind is Identifier or Reserved && text.AsSpan(Here..Current.End).SequenceEqual(word);

    private bool AcceptWord(string word) => Sees(word) && Accept(Kind);

    private void SkipLineEnds()
    {
        while (Kind is Newline or Semicolon)
        {
            Advance();
        }
    }

    /// <summary>The index of the token after the one at the index, or after all that it encloses.</summary>
    private int After(int at) => Math.Max(at, tokens[at].Partner) + 1;

    private T Finish<T>(T node, int start)
        where T : CoffeeNode => Place(node, start, Math.Max(start, lastEnd));

    private static T Place<T>(T node, int start, int end)
        where T : CoffeeNode
    {
        (node.Start, node.End) = (start, end);
        return node;
    }

    private LiteralNode TakeLiteral(LiteralKind kind, string? value = null)
    {
        var token = Advance();
        return Place(new LiteralNode(kind, value ?? text[token.Start..token.End]), token.Start, token.End);
    }

    private static ValueNode AsValue(CoffeeNode node) => Place(new ValueNode(node, []), node.Start, node.End);

    private static BlockNode AsBlock(CoffeeNode node) => Place(new BlockNode([node]), node.Start, node.End);

    private Surroundings Enter(Surroundings inner)
    {
        var outer = around;
        around = inner;
        return outer;
    }

    /// <summary>Takes an opening bracket, inside which nothing outside matters.</summary>
    private (Surroundings Around, int Breaks) OpenBrackets()
    {
        var opener = Advance().Kind;
        int? literalStart = opener is OpenBracket or OpenBrace ? breaks : null;
        return (Enter(new Surroundings { InSquareBrackets = opener == OpenBracket, LiteralStart = literalStart }), breaks);
    }

    private void CloseBrackets(TokenKind closer, (Surroundings Around, int Breaks) outer)
    {
        SkipLineEnds();
        Expect(closer);
        (around, breaks) = outer;
    }

    private CoffeeSyntaxException Unexpected() => Kind switch
    {
        End => new(lastEnd, "Unexpected end of the file."),
        Newline or Outdent => new(lastEnd, "Unexpected end of the line."),
        Indent => new(Here, "Unexpected indentation."),
        Reserved => new(Here, $"`{text[Here..Current.End]}` is a reserved word."),
        TokenKind.String or StringStart => new(Here, "Unexpected string."),
        Regex or RegexStart => new(Here, "Unexpected regular expression."),
        Comment => new(Here, "Unexpected block comment."),
        TokenKind.JavaScript => new(Here, "Unexpected embedded JavaScript."),
        _ => new(Here, $"Unexpected `{text[Here..Math.Min(Current.End, Here + 40)]}`."),
    };

    /// <summary>What encloses the present token, up to the nearest bracket or indented block.</summary>
    private readonly record struct Surroundings
    {
        /// <summary>The innermost is an implicit call or a one-line body, which a line that starts with a dot ends.</summary>
        public bool EndsAtChain { get; init; }

        /// <summary>If the innermost is an implicit object, the count of breaks at its start. A dot ends it on its first line only.</summary>
        public int? ObjectStart { get; init; }

        /// <summary>In square brackets or braces, the count of breaks at their start.</summary>
        public int? LiteralStart { get; init; }

        /// <summary>In the head of <c>if</c>, <c>class</c> or their kin, where an indented object is the body and not an argument.</summary>
        public bool InHead { get; init; }

        /// <summary>In a one-line body, where nothing goes on past the end of the line.</summary>
        public bool InOneLiner { get; init; }

        /// <summary>In the one-line body after <c>then</c>, whose owner gets an <c>else</c> on the next line.</summary>
        public bool InThen { get; init; }

        /// <summary>Where <c>a ...b</c> is a range and not a call.</summary>
        public bool InSquareBrackets { get; init; }
    }
}
