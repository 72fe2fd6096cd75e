using static Ngwire.CoffeeScript.Lexing.TokenKind;

namespace Ngwire.CoffeeScript.Lexing;

// Lines, indentation and comments.
internal sealed partial class Lexer
{
    private Layout layout = null!;

    private void StartLine()
    {
        var column = SkipToCode();
        spaceBefore = false;
        startsLine = true;
        if (at == text.Length)
        {
            return;
        }

        if (count == layout.FirstToken)
        {
            layout.Margin = layout.Current = column;
            return;
        }

        var continues = Last is Dot or SoakDot or SoakPrototype or >= Extends || LineContinuesTheLast();
        if (column > layout.Current && column != layout.Hanging)
        {
            if (continues)
            {
                layout.Hanging = column;
                return;
            }

            layout.Columns.Push(column);
            (layout.Current, layout.Hanging) = (column, null);
            Open(Indent, 0);
            return;
        }

        if (column != layout.Hanging)
        {
            Dedent(column);
        }

        if (!continues && Last != Newline)
        {
            count -= Last == Semicolon ? 1 : 0;
            Take(Newline, 0);
        }
    }

    // A line may stop between two levels. It then leaves the inner block, and later lines count from its own column.
    private void Dedent(int column)
    {
        if (column < layout.Margin && !layout.IsInterpolation)
        {
            throw new CoffeeSyntaxException(at, "This line is indented less than the first line of the file.");
        }

        var leavesBlock = layout.Level > column && layout.Columns.Count > 0;
        var closesBracket = leavesBlock && Peek() is ')' or ']' or '}';
        for (var left = 0; layout.Level > column && layout.Columns.Count > 0; left++)
        {
            if (tokens[open.Peek()].Kind == Indent)
            {
                CloseBlock();
            }
            else if (closesBracket && left > 0)
            {
                // However far left a closing bracket stands, it leaves no block that its opening one is in.
                break;
            }
            else
            {
                throw Unclosed();
            }
        }

        layout.Current = closesBracket ? layout.Level : column;
        layout.Hanging = null;
    }

    private void CloseBlocks()
    {
        while (open.Count > layout.OpenAtStart && tokens[open.Peek()].Kind == Indent)
        {
            CloseBlock();
        }
    }

    private void CloseBlock()
    {
        layout.Columns.Pop();
        layout.Current = layout.Level;
        Close(Outdent, 0);
    }

    private bool LineContinuesTheLast()
    {
        var soak = Peek() == '?' ? 1 : 0;
        return Peek() == ','
            || (Peek(soak) == '.' && Peek(soak + 1) is not ('.' or (>= '0' and <= '9')))
            || (Peek(soak) == ':' && Peek(soak + 1) == ':');
    }

    /// <summary>Skips blank lines and comments, and returns the indentation of the line on which code follows.</summary>
    private int SkipToCode()
    {
        while (true)
        {
            at += Peek() == '\n' ? 1 : 0;
            var column = 0;
            for (; at < text.Length && IsBlank(text[at]); at++)
            {
                column += text[at] == '\r' ? 0 : 1;
            }

            while (Peek() == '#' && !(dialect == Dialect.One && SeesBlockComment()))
            {
                ReadComment();
                SkipBlanks();
            }

            if (Peek() != '\n')
            {
                return column;
            }
        }
    }

    private void SkipBlanks()
    {
        while (at < text.Length && IsBlank(text[at]))
        {
            at++;
        }
    }

    private void JoinLines()
    {
        var backslash = at++;
        SkipBlanks();
        if (Peek() is not ('\n' or '#'))
        {
            throw new CoffeeSyntaxException(backslash, "A backslash can only end a line.");
        }

        SkipToCode();
        spaceBefore = true;
    }

    private bool SeesBlockComment() => Sees("###") && Peek(3) is not ('#' or '\0');

    private void ReadComment()
    {
        if (!SeesBlockComment())
        {
            at = text.IndexOf('\n', at) is var lineEnd and >= 0 ? lineEnd : text.Length;
            return;
        }

        var end = text.IndexOf("###", at + 4, StringComparison.Ordinal) is var marks and >= 0
            ? marks + 3
            : throw new CoffeeSyntaxException(at, "This block comment has no closing `###`.");
        if (dialect == Dialect.One)
        {
            Take(Comment, end - at);
        }
        else
        {
            LooseComments.Add((at, end));
            at = end;
        }
    }

    /// <summary>The indentation of a file, or of one interpolation.</summary>
    private sealed class Layout(int firstToken, int openAtStart, bool isInterpolation)
    {
        public int FirstToken => firstToken;

        public int OpenAtStart => openAtStart;

        public bool IsInterpolation => isInterpolation;

        /// <summary>The columns of the open blocks.</summary>
        public Stack<int> Columns { get; } = new();

        /// <summary>The column of the first line.</summary>
        public int Margin { get; set; }

        /// <summary>The column at which the next statement is expected.</summary>
        public int Current { get; set; }

        /// <summary>The column of a continuation line. Further lines there are not a block.</summary>
        public int? Hanging { get; set; }

        public int Level => Columns.Count > 0 ? Columns.Peek() : Margin;
    }
}
