using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>One <c>ngInject</c> in the text, with the edits that take it out.</summary>
internal sealed partial class WrittenMarker(BoundFile file, int start, IEnumerable<Node> marked, List<Edit> removal)
{
    public BoundFile File { get; } = file;

    public int Start { get; } = start;

    /// <summary>The expressions or declarations that it means. None for a comment in a place where it has no effect.</summary>
    public IReadOnlyList<Node> Marked { get; } = [.. marked];

    /// <summary>Empty if it cannot be taken out without reshaping the code around it.</summary>
    public IReadOnlyList<Edit> Removal { get; } = removal;

    // The tag on a line of tags. One in prose, or in code that is commented out, does not match.
    [GeneratedRegex(@"(?<=^(//+|/\*+|[ \t]*\**)[ \t]*(@[^\r\n]*[ \t])?)@ngInject[;,.]?(?=\s|\*+/|\z)", RegexOptions.Multiline)]
    private static partial Regex Tag { get; }

    /// <summary>Directives come first: of two markers on one function, the one that survives any compiler is the one to keep.</summary>
    public static List<WrittenMarker> In(BoundFile file)
    {
        var marked = MarkerFinder.In(file).Where(marker => !marker.Suppresses).ToLookup(marker => marker.WrittenAt, marker => marker.Node);
        var directives =
            from statement in file.StringStatements.Select(placed => placed.Node)
            where marked.Contains(statement.Start)
            select new WrittenMarker(file, statement.Start, marked[statement.Start], [WithoutDirective(statement, file)]);
        var comments =
            from comment in file.Tree.Comments
            let removal = WithoutTags(comment.Start, comment.End, file.Source.Text)
            where removal.Count > 0 || marked.Contains(comment.Start)
            select new WrittenMarker(file, comment.Start, marked[comment.Start], removal);
        var calls =
            from call in file.NamedCalls.Select(placed => placed.Node)
            where call.Callee is Identifier { Name: MarkerFinder.Inject } && marked.Contains(call.Start)
            select new WrittenMarker(file, call.Start, marked[call.Start], WithoutCall(call, file.Source.Text));
        return [.. directives, .. comments, .. calls];
    }

    private static Edit WithoutDirective(Node statement, BoundFile file)
    {
        // Without semicolons, `a()` and `(b)()` would become one statement.
        var text = file.Source.Text;
        var isFirst = ((FunctionBody)statement.Parent!).Body[0] == statement;
        var next = StatementLists.NextOf(statement);
        return !isFirst && next is not null && "([`+-/<".Contains(text[next.Start])
            ? new Edit(statement.Start, statement.End, ";")
            : Cut(statement.Start, statement.End, text);
    }

    private static List<Edit> WithoutTags(int start, int end, string text)
    {
        var span = text.AsSpan(start..end);
        if (!span.Contains(MarkerFinder.Inject, StringComparison.Ordinal) || span.Contains(MarkerFinder.NoInject, StringComparison.Ordinal))
        {
            return [];
        }

        var comment = span.ToString();
        var tags = Tag.Matches(comment);
        return tags.Count > 0 && Tag.Replace(comment, "").All(c => c is '/' or '*' || char.IsWhiteSpace(c))
            ? [Cut(start, end, text)]
            : [.. tags.Select(tag => WithoutTag(start + tag.Index, start + tag.Index + tag.Length, text))];
    }

    /// <summary>The rest of the comment stays. The star that starts the tag's line goes only if nothing else is on that line.</summary>
    private static Edit WithoutTag(int start, int end, string text)
    {
        var before = text.AsSpan(0, start).TrimEnd("* \t").Length;
        return IsLineStart(before, text) && IsLineEnd(AfterSpaces(end, text), text) ? Cut(before, end, text) : Cut(start, end, text);
    }

    /// <summary>The parentheses go too where the argument can stand alone, and no comment lies between them and it.</summary>
    private static List<Edit> WithoutCall(CallExpression call, string text)
    {
        var argument = call.Arguments[0];
        var standsAlone = call.Parent switch
        {
            CallExpression outer => outer.Callee != call,
            ObjectProperty property => property.Value == call,
            AssignmentExpression or VariableDeclarator or ArrayExpression or ReturnStatement => true,
            _ => false,
        };
        var opening = text.AsSpan(call.Callee.End..argument.Start).Trim();
        var closing = text.AsSpan(argument.End..call.End).Trim();
        if (standsAlone && opening is "(" && closing is ")")
        {
            return [Edit.Delete(call.Start, argument.Start), Edit.Delete(argument.End, call.End)];
        }

        var keepsMeaning = (standsAlone || call.Parent is ExportDefaultDeclaration)
            && text[call.Callee.End] == '(' && !closing.Contains(',');
        return keepsMeaning ? [Edit.Delete(call.Start, call.Callee.End)] : [];
    }

    /// <summary>Takes out a range with the spaces that set it apart, or with its line if it has that to itself.</summary>
    private static Edit Cut(int start, int end, string text)
    {
        var (before, after) = (text.AsSpan(0, start).TrimEnd(" \t").Length, AfterSpaces(end, text));
        if (IsLineEnd(after, text))
        {
            var lineBreak = text.AsSpan(after).StartsWith("\r\n") ? 2 : Math.Min(1, text.Length - after);
            return Edit.Delete(before, IsLineStart(before, text) ? after + lineBreak : after);
        }

        if (before < start || IsLineStart(start, text) || text[start - 1] is '(' or '[' or '*')
        {
            return Edit.Delete(start, after);
        }

        // `return/* @ngInject */function`
        return new Edit(start, end, after == end && char.IsLetter(text[start - 1]) ? " " : "");
    }

    private static int AfterSpaces(int offset, string text) => text.Length - text.AsSpan(offset).TrimStart(" \t").Length;

    private static bool IsLineStart(int offset, string text) => offset == 0 || text[offset - 1] is '\n' or '\r';

    private static bool IsLineEnd(int offset, string text) => offset == text.Length || text[offset] is '\n' or '\r';
}
