using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

/// <summary>
/// Reads TypeScript and JSX into the tree of the JavaScript that they mean, with ranges in the original text. Types are checked for
/// syntax and dropped. Nodes that have no text of their own get an empty range.
/// </summary>
internal sealed partial class TypeScriptParser(SourceText source, Dialect dialect)
{
    /// <summary>A call and the function in it are two levels here and one to the binder, which applies the exact limit.</summary>
    private const int DepthLimit = 4 * SourceSyntaxException.NestingLimit;

    private readonly string text = source.Text;
    private readonly Scanner scanner = new(source.Text);

    /// <summary>The items of all unfinished lists, innermost last.</summary>
    private readonly List<Node?> items = [];

    /// <summary>A guess that has failed at an offset is not tried again, or nested guesses would take exponential time.</summary>
    private readonly HashSet<(Guess, int)> failedGuesses = [];
    private readonly TypeFacts facts = new();
    private SyntaxFault furthestFault;
    private int depth;

    private enum Guess
    {
        Arrow,
        TypeArguments,
    }

    /// <summary>Whether it has met JSX, a decorator or an import assertion, for which Acornima may have refused the text.</summary>
    public bool HasMetExtension { get; private set; }

    /// <summary>Why <see cref="Parse"/> gave no tree. Of all readings of the text, the one that got furthest is the likeliest.</summary>
    public SyntaxFault Fault => scanner.Fault is { } fault && fault.Offset >= furthestFault.Offset ? fault : furthestFault;

    private ref readonly Token Token => ref scanner.Token;

    private int Start => scanner.Token.Start;

    private bool HasFailed => scanner.Fault is not null;

    /// <exception cref="SourceSyntaxException">The text nests too deeply.</exception>
    /// <exception cref="InsufficientExecutionStackException">The stack ran out before that limit, or in a chain such as <c>else if</c>.</exception>
    public SyntaxTree? Parse()
    {
        scanner.ContinueAt(0);
        while (Token.Type != TokenType.End)
        {
            AddStatement();
        }

        if (looseInitializers.Count > 0)
        {
            scanner.Fail(looseInitializers.Min(), "A shorthand property can have a default only in a pattern");
        }

        return HasFailed ? null
            : new SyntaxTree(source, new Script(TakeList<Statement>(0), strict: false) { Range = Range.From(0, text.Length) }, scanner.Comments)
            {
                Types = dialect.HasTypes ? facts : null,
                DeclarationStarts = declarationStarts,
            };
    }

    private static void GuardStack() => RuntimeHelpers.EnsureSufficientExecutionStack();

    /// <summary>Each level may be read again for each wrong guess around it, so the size of the stack alone would not bound the time.</summary>
    private void Descend()
    {
        GuardStack();
        if (++depth > DepthLimit)
        {
            throw SourceSyntaxException.TooDeep(source);
        }
    }

    private T Ascend<T>(T result)
    {
        depth--;
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool At(string spelling) => scanner.Token.Text == spelling;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Eat(string spelling)
    {
        if (!At(spelling))
        {
            return false;
        }

        scanner.Next();
        return true;
    }

    private void Next() => scanner.Next();

    private void Expect(string spelling)
    {
        if (!Eat(spelling))
        {
            FailExpecting($"`{spelling}`");
        }
    }

    /// <summary>Whether a list that ends with the token has more items.</summary>
    private bool IsBefore(string close) => Token.Type != TokenType.End && !At(close);

    private void ExpectCommaBefore(string close)
    {
        if (!At(close) && !Eat(","))
        {
            FailExpecting($"`,` or `{close}`");
        }
    }

    private void EndStatement()
    {
        if (!Eat(";") && !At("}") && !Token.StartsLine)
        {
            FailExpecting("`;`");
        }
    }

    private void FailExpecting(string wanted)
    {
        if (!HasFailed)
        {
            scanner.Fail(Start, $"Expected {wanted}, but found " + Token.Type switch
            {
                TokenType.End => "the end of the file",
                TokenType.String => "a string",
                TokenType.Number => "a number",
                _ => $"`{Token.Text}`",
            });
        }
    }

    private Token Peek(int distance = 1)
    {
        var state = scanner.Save();
        for (; distance > 0; distance--)
        {
            Next();
        }

        var ahead = Token;
        scanner.Restore(state);
        return ahead;
    }

    /// <summary>From the offset to the end of the last token taken.</summary>
    private Range From(int start) => Range.From(start, Math.Max(start, scanner.PreviousEnd));

    private NodeList<T> TakeList<T>(int first)
        where T : Node?
    {
        if (first == items.Count)
        {
            return default;
        }

        var list = new T[items.Count - first];
        for (var i = 0; i < list.Length; i++)
        {
            list[i] = (T)items[first + i]!;
        }

        CollectionsMarshal.SetCount(items, first);
        return NodeList.From(list);
    }

    private Checkpoint Mark() => new(scanner.Save(), names.Save(), looseInitializers.Count);

    /// <summary>Goes back to where a wrong guess began.</summary>
    private void Abandon(Guess guess, in Checkpoint start)
    {
        if (guess == Guess.Arrow && scanner.Fault is { } fault && fault.Offset > furthestFault.Offset)
        {
            furthestFault = fault;
        }

        failedGuesses.Add((guess, start.Scanner.Token.Start));
        scanner.Restore(start.Scanner);
        names.Restore(start.Names);
        CollectionsMarshal.SetCount(looseInitializers, Math.Min(looseInitializers.Count, start.LooseInitializers));
    }

    private readonly record struct Checkpoint(Scanner.State Scanner, int Names, int LooseInitializers);
}
