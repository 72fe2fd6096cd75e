using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>Inserts statements and class members so that they follow the file's layout and cannot change how it parses.</summary>
internal sealed class StatementWriter(FileEdits edits)
{
    private readonly HashSet<Node> terminated = [];

    private SourceText Source => edits.Source;

    private string Text => edits.Source.Text;

    /// <summary>Right after a statement, on a line of its own.</summary>
    public void After(Node statement, string code) =>
        edits.Insert(statement.End, Source.NewLineAt(statement.End) + Source.IndentAt(statement.End - 1) + code);

    /// <summary>A declared function exists from the start of its block, so that is where its annotation must be. False if there is no block.</summary>
    public bool Hoisted(FunctionDeclaration function, string code)
    {
        Node statement = function;
        while (statement.Parent is ExportDeclaration or LabeledStatement)
        {
            statement = statement.Parent!;
        }

        var indent = Source.IndentAt(function.End - 1);
        switch (statement.Parent)
        {
            case SwitchCase own:
                // The function belongs to the whole switch, and each case is a way in.
                var reads = Reference.VariableOf(function.Id)!.Reads;
                foreach (var entry in ((SwitchStatement)own.Parent!).Cases.Where(entry => entry == own
                    || (entry.Consequent.Count > 0 && reads.Any(read => read.Node.Start >= entry.Start && read.Node.End <= entry.End))))
                {
                    Before(entry.Consequent[0], entry.Test?.End ?? entry.Start, indent, code);
                }

                return true;
            case BlockStatement or Program:
                var block = statement.Parent!;
                var statements = block is Program program ? program.Body : ((BlockStatement)block).Body;
                var first = FirstAfterPreamble(statements, function);
                Before(statements[first], first > 0 ? statements[first - 1].End : block is Program ? 0 : block.Start + 1, indent, code);
                return true;
            default:
                return false;
        }
    }

    /// <summary>As the first member of a class.</summary>
    public void InClass(IClass type, string code)
    {
        // The first member may be one that TypeScript drops, so the text tells where it is.
        var open = type.Body.Start + 1;
        var first = NextToken(open);
        var isOnOneLine = !Text.AsSpan(open..first).ContainsAny('\r', '\n');
        var indent = Source.IndentAt(first) + (first == type.Body.End - 1 ? IndentUnit() : "");
        edits.Insert(isOnOneLine ? open : EndOfLineComment(open), isOnOneLine ? " " + code : Source.NewLineAt(open) + indent + code);
    }

    /// <summary>The offset after the first mention of a keyword, outside comments.</summary>
    public int EndOfKeyword(int offset, string keyword)
    {
        while (!Text.AsSpan(offset = NextToken(offset)).StartsWith(keyword) && offset < Text.Length)
        {
            offset++;
        }

        return Math.Min(offset + keyword.Length, Text.Length);
    }

    /// <summary>Ends a statement that relied on a line break, where new code at its end would join it to the next line.</summary>
    public void KeepApart(Node changed)
    {
        var statement = changed;
        while (statement is not (Statement or PropertyDefinition) && statement.Parent?.End == changed.End)
        {
            statement = statement.Parent!;
        }

        if (statement is Statement or PropertyDefinition && Text.AsSpan(NextToken(changed.End)) is ['(' or '[' or '`' or '+' or '-' or '/' or '*', ..]
            && terminated.Add(statement))
        {
            edits.Insert(changed.End, ";");
        }
    }

    /// <summary>Directives must stay first, and compiled inheritance must come first because it copies the parent's <c>$inject</c>.</summary>
    private static int FirstAfterPreamble(in NodeList<Statement> statements, FunctionDeclaration function)
    {
        var first = 0;
        while (statements[first] is ExpressionStatement { Expression: StringLiteral })
        {
            first++;
        }

        for (var i = first; i < statements.Count - 1 && i < first + 8; i++)
        {
            if (statements[i] is ExpressionStatement { Expression: CallExpression call } && IsInheritance(call, function))
            {
                return i + 1;
            }
        }

        return first;
    }

    private static bool IsInheritance(CallExpression call, FunctionDeclaration function) => call.Callee.WithoutSequence.LastName switch
    {
        "__extends" => call.Arguments.Count == 0 || call.Arguments[0].LastName == function.Id?.Name,
        "extend" or "extend1" => call.Arguments is [Identifier child, _] && child.Name == function.Id?.Name,
        _ => false,
    };

    /// <summary>On the line above the statement, below its comments, as ng-annotate does. <paramref name="floor"/> is the end of the code before.</summary>
    private void Before(Node statement, int floor, string indent, string code)
    {
        var start = statement is ExportDeclaration { ChildNodes: var parts } && parts.FirstOrDefault() is IClass { Decorators: [var decorator, ..] }
            ? Math.Min(statement.Start, decorator.Start) : statement.Start;
        start = AboveLineDirectives(start, floor);
        var lineStart = Source.LineStartAt(start);
        var newLine = Source.NewLineAt(start);
        if (lineStart > floor && !IsInsideComment(lineStart))
        {
            edits.Insert(Text.AsSpan(0, lineStart).EndsWith("\r\n") ? lineStart - 2 : lineStart - 1, newLine + indent + code);
        }
        else if (lineStart == 0 && floor == 0)
        {
            edits.Insert(0, code + newLine);
        }
        else
        {
            edits.Insert(start, code + " ");
        }
    }

    /// <summary>A comment such as <c>// @ts-ignore</c> is about the next line, so nothing may come between them.</summary>
    private int AboveLineDirectives(int start, int floor)
    {
        while (Text.AsSpan(0, start).TrimEnd().Length is var end && end > floor && CommentFrom(end - 1) is { } comment && comment.End >= end
            && comment.Start >= floor && Text.AsSpan(comment.Start, comment.Length).TrimStart("/* \t") is var words
            && (words.StartsWith("@ts-ignore") || words.StartsWith("@ts-expect-error") || words.Contains("disable-next-line", StringComparison.Ordinal)))
        {
            start = comment.Start;
        }

        return start;
    }

    /// <summary>The white space of the file's first indented line of code.</summary>
    private string IndentUnit()
    {
        foreach (var line in Text.AsSpan().EnumerateLines())
        {
            if (line.IndexOfAnyExcept(' ', '\t') is > 0 and var width && line[width] != '*')
            {
                return line[..width].ToString();
            }
        }

        return "  ";
    }

    private int EndOfLineComment(int offset) =>
        Text.AsSpan(offset).TrimStart(" \t").StartsWith("//") ? offset + Text.AsSpan(offset).IndexOfAny('\r', '\n') : offset;

    private bool IsInsideComment(int offset) => CommentFrom(offset - 1) is { } comment && comment.Start < offset && comment.End > offset;

    private int NextToken(int offset)
    {
        while (offset < Text.Length)
        {
            if (CommentFrom(offset) is { } comment && comment.Start == offset)
            {
                offset = comment.End;
            }
            else if (char.IsWhiteSpace(Text[offset]))
            {
                offset++;
            }
            else
            {
                break;
            }
        }

        return offset;
    }

    /// <summary>The first comment that ends after the offset.</summary>
    private Acornima.Range? CommentFrom(int offset)
    {
        var comments = edits.File.Tree.Comments;
        var (low, high) = (0, comments.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = comments[middle].End > offset ? (low, middle) : (middle + 1, high);
        }

        return low < comments.Count ? comments[low] : null;
    }
}
