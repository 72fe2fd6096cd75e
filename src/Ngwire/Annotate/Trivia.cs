using System.Buffers;
using Acornima.Ast;
using Ngwire.JavaScript;
using Range = Acornima.Range;

namespace Ngwire.Annotate;

/// <summary>Questions about the comments and white space between one file's tokens.</summary>
internal readonly struct Trivia(SyntaxTree tree)
{
    private static readonly SearchValues<string> LineDirectives =
        SearchValues.Create(["@ts-ignore", "@ts-expect-error", "disable-next-line", "prettier-ignore", "ignore next"], StringComparison.Ordinal);

    /// <summary>Tools look for these above all code.</summary>
    private static readonly SearchValues<string> HeaderWords = SearchValues.Create(
        ["@license", "@preserve", "@file", "@overview", "@module", "@jsx", "@flow", "@ts-nocheck", "@ts-check", "-environment", "copyright", "<reference", "<amd-", "#!"],
        StringComparison.OrdinalIgnoreCase);

    private string Text => tree.Source.Text;

    public bool IsInsideComment(int offset) => CommentFrom(offset - 1) is { } comment && comment.Start < offset && comment.End > offset;

    public int NextToken(int offset)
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

    /// <summary>The start of the comments that nothing may part from a statement: its doc comment, and those such as <c>// @ts-ignore</c>.</summary>
    /// <param name="statement">The statement.</param>
    /// <param name="start">Where it starts, decorators included.</param>
    /// <param name="floor">The end of the code before.</param>
    /// <param name="anyComment">Whether plain comments count too.</param>
    /// <param name="isFunction">Whether it defines a function. If not, a plain comment at the top of a file describes the file.</param>
    public int AboveCommentsOf(Node statement, int start, int floor, bool anyComment, bool isFunction)
    {
        var takesDocs = statement is (Declaration and not ImportDeclaration) or EmptyStatement;
        for (var below = start; CommentBefore(below) is { } comment && comment.Start >= floor; below = comment.Start)
        {
            var words = Text.AsSpan(comment.Start, comment.Length);
            var lineBreaks = Text.AsSpan(comment.End..below).Count('\n');
            var isDirective = words.ContainsAny(LineDirectives);
            var endsLineOfCode = floor > 0 && lineBreaks > 0 && !Text.AsSpan(floor..comment.Start).ContainsAny('\r', '\n');
            if (!isDirective && (lineBreaks > 1 || endsLineOfCode || (floor == 0 && words.ContainsAny(HeaderWords))))
            {
                break;
            }

            var isAboutStatement = floor > 0 || isFunction || words.Contains("@ng", StringComparison.Ordinal);
            if (isDirective || (takesDocs && words.StartsWith("/**")) || (anyComment && isAboutStatement))
            {
                start = comment.Start;
            }
        }

        return start;
    }

    /// <summary>The comment that only white space parts from the offset.</summary>
    private Range? CommentBefore(int offset) =>
        Text.AsSpan(0, offset).TrimEnd().Length is > 0 and var end && CommentFrom(end - 1) is { } comment && comment.Start < end ? comment : null;

    /// <summary>The first comment that ends after the offset.</summary>
    private Range? CommentFrom(int offset)
    {
        var comments = tree.Comments;
        var (low, high) = (0, comments.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = comments[middle].End > offset ? (low, middle) : (middle + 1, high);
        }

        return low < comments.Count ? comments[low] : null;
    }
}
