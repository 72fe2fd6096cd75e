using System.Buffers;
using System.Runtime.CompilerServices;
using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Lexing;

/// <summary>Cuts a file into tokens, turns indentation into tokens too, and pairs all that opens with what closes it.</summary>
internal sealed partial class Lexer : IDisposable
{
    private readonly string text;
    private readonly Dialect dialect;
    private readonly Stack<int> open = new();
    private Token[] tokens;
    private int count;
    private int at;
    private bool spaceBefore;
    private bool startsLine;
    private Nesting nesting;

    public Lexer(string text, Dialect dialect)
    {
        this.text = text;
        this.dialect = dialect;
        tokens = ArrayPool<Token>.Shared.Rent(16 + Math.Min(text.Length / 4, 1 << 16));
        at = text.StartsWith('\uFEFF') ? 1 : 0;
    }

    public bool ReadsVersionTwo => dialect == Dialect.Two;

    /// <summary>Whether it has come to the end of a JSX element, which shows that the file is not CoffeeScript 1.</summary>
    public bool HasSeenJsx { get; private set; }

    /// <summary>The block comments that are not among the tokens.</summary>
    public List<(int Start, int End)> LooseComments { get; } = [];

    private TokenKind Last => count == 0 ? Newline : tokens[count - 1].Kind;

    /// <summary>Whether a bracket right after such a token makes a call.</summary>
    public static bool IsCallable(TokenKind kind) => kind is Identifier or CloseParen or CloseBracket or At or This or Super or Question;

    /// <summary>Whether a bracket right after such a token makes an index.</summary>
    public static bool IsIndexable(TokenKind kind) => IsCallable(kind)
        || kind is Number or TokenKind.String or StringEnd or Regex or True or False or Null or Undefined or CloseBrace or Prototype;

    /// <summary>Reads the file. All tokens after the last are <see cref="End"/>.</summary>
    public Token[] ReadAll()
    {
        ReadCode(interpolation: null);
        Add(End, text.Length, text.Length);
        return tokens;
    }

    /// <summary>Hands the tokens' array to the next file, whose parser counts on finding it blank past the end.</summary>
    public void Dispose()
    {
        ArrayPool<Token>.Shared.Return(tokens, clearArray: true);
        tokens = [];
    }

    private char Peek(int ahead = 0) => at + ahead < text.Length ? text[at + ahead] : '\0';

    private bool Sees(string word) => text.AsSpan(at).StartsWith(word);

    /// <summary>Reads to the end of the file, or to the brace that ends the interpolation which starts at the given offset.</summary>
    private void ReadCode(int? interpolation)
    {
        nesting.Enter();
        var outer = layout;
        layout = new Layout(count, open.Count, interpolation is not null);
        if (interpolation is null)
        {
            StartLine();
        }

        while (at < text.Length && !(text[at] == '}' && interpolation is not null && !HasOpenBracket()))
        {
            ReadToken();
        }

        if (at == text.Length && interpolation is { } start)
        {
            throw new CoffeeSyntaxException(start, "This interpolation has no closing `}`.");
        }

        CloseBlocks();
        if (open.Count > layout.OpenAtStart)
        {
            throw Unclosed();
        }

        layout = outer;
        nesting.Leave();
    }

    private void ReadToken()
    {
        switch (text[at])
        {
            case '\n':
                StartLine();
                break;
            case '#':
                ReadComment();
                break;
            case '\\':
                JoinLines();
                break;
            case '"' or '\'':
                ReadString();
                break;
            case '`':
                ReadJavaScript();
                break;
            case '/' when TryReadRegex():
            case '<' when TryReadJsx():
                break;
            case >= '0' and <= '9':
            case '.' when char.IsAsciiDigit(Peek(1)):
                ReadNumber();
                break;
            case var letter when IsWordPart(letter):
                ReadWord();
                break;
            case var blank when IsBlank(blank):
                at++;
                spaceBefore = true;
                break;
            default:
                ReadPunctuation();
                break;
        }
    }

    private static bool IsBlank(char character) => character is ' ' or '\uFEFF' || (character != '\n' && char.IsWhiteSpace(character));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWordPart(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '_' or '$' || (character >= '\x7f' && !IsBlank(character));

    private void Add(TokenKind kind, int start, int end, string? symbol = null)
    {
        // Room is kept for the parser to look a few tokens past the end.
        if (count + 8 > tokens.Length)
        {
            Array.Resize(ref tokens, tokens.Length * 2);
        }

        tokens[count++] = new Token { Kind = kind, Start = start, End = end, SpaceBefore = spaceBefore, StartsLine = startsLine, Operator = symbol };
        if (kind > Outdent)
        {
            spaceBefore = startsLine = false;
        }
    }

    private void Take(TokenKind kind, int length, string? symbol = null)
    {
        Add(kind, at, at + length, symbol);
        at += length;
    }

    private void Open(TokenKind kind, int length)
    {
        open.Push(count);
        Take(kind, length);
    }

    private void Close(TokenKind kind, int length)
    {
        tokens[open.Pop()].Partner = count;
        Take(kind, length);
    }

    private void CloseBracketOf(TokenKind opener, TokenKind closer)
    {
        CloseBlocks();
        if (open.Count == layout.OpenAtStart || tokens[open.Peek()].Kind != opener)
        {
            throw new CoffeeSyntaxException(at, $"This `{text[at]}` closes nothing.");
        }

        Close(closer, 1);
    }

    private bool HasOpenBracket() => open.Count - layout.OpenAtStart > layout.Columns.Count;

    private CoffeeSyntaxException Unclosed()
    {
        var start = tokens[open.Peek()].Start;
        return new CoffeeSyntaxException(start, $"This `{text[start]}` is not closed.");
    }
}
