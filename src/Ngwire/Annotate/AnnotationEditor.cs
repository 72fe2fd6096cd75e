using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>Removes or rewrites an annotation whose names are written out.</summary>
internal sealed class AnnotationEditor(Annotation annotation)
{
    public BoundFile File => annotation.File;

    /// <summary>The array of names, with the function at its end in the array form.</summary>
    public ArrayExpression List => annotation.List!;

    public IReadOnlyList<string> Names { get; } = annotation.WrittenNames!;

    private Node? Writer => annotation.Writer;

    public static IEnumerable<AnnotationEditor> Of(Injectable injectable)
    {
        var arrays = injectable.Injections.Where(injection => injection is { IsInArray: true, Binding: null })
            .Select(injection => injection.Annotation).Where(array => array?.List?.Elements is [.., not (null or SpreadElement)]);

        // The list beside a temporary belongs to the function in that same expression, whatever else the variable may hold.
        var lists = injectable.OwnLists.Where(list => (Temporaries.Around(list.Writer)?.Function ?? injectable.Node) == injectable.Node);
        return arrays.DistinctBy(array => array!.List).Concat(lists)
            .Where(found => found!.WrittenNames is not null).Select(found => new AnnotationEditor(found!));
    }

    public void Rewrite(FileEdits edits, IReadOnlyList<string> names)
    {
        if (Writer is not null)
        {
            edits.Replace(List.Start, List.End, $"[{edits.QuoteAll(names)}]");
        }
        else if (Names.Count == 0)
        {
            edits.Insert(List.Start + 1, edits.QuoteAll(names) + ", ");
        }
        else if (names.Count == 0)
        {
            Remove(edits);
        }
        else
        {
            edits.Replace(List.Elements[0]!.Start, List.Elements[^2]!.End, edits.QuoteAll(names));
        }
    }

    /// <summary>False if the annotation is part of other code.</summary>
    public bool Remove(FileEdits edits)
    {
        switch (Writer)
        {
            case null:
                Unwrap(edits, List, List.Elements[^1]!);
                return true;
            case MemberExpression { Parent.Parent: ExpressionStatement statement } when Holder.IsInList(statement):
                RemoveLine(edits, statement.Parent is StaticBlock { Body.Count: 1 } block ? block : statement);
                return true;
            case MemberExpression when Temporaries.Around(Writer) is var (whole, variable, held):
                RemoveTemporary(edits, Reference.VariableOf(variable)!, whole, held);
                return true;
            case ClassProperty member:
                RemoveLine(edits, member);
                return true;
            case CallExpression { Arguments: [IFunction function, _, _] } call:
                Unwrap(edits, call, (Node)function);
                return true;
            default:
                return false;
        }
    }

    private void RemoveTemporary(FileEdits edits, Variable variable, SequenceExpression whole, Node function)
    {
        var text = File.Source.Text;
        (int Start, int End) Widened((int Start, int End) range) =>
            text.AsSpan(0, range.Start).TrimEnd() is [.., '('] before && text.AsSpan(range.End).TrimStart() is [')', ..] after
                ? (before.Length - 1, text.Length - after.Length + 1) : range;

        var outer = Widened((whole.Start, whole.End));
        var (start, end) = NeedsParentheses(whole, function, outer.Start) && Widened(outer) == outer ? (whole.Start, whole.End) : outer;
        var joinsWord = start > 0 && char.IsLetter(text[start - 1]) && text[function.Start] != '(';
        edits.Replace(start, function.Start, joinsWord ? " " : "");
        edits.Replace(function.End, end, "");

        if (variable.Writes.Count() == 2 && variable.Reads.Count() == 2
            && variable.Writes.Select(write => write.Parent).OfType<VariableDeclarator>().FirstOrDefault()
                is { Init: null, Parent: VariableDeclaration declaration }
            && Holder.IsInList(declaration) && edits.Temporaries.Release(declaration))
        {
            RemoveLine(edits, declaration);
        }
    }

    /// <summary>
    /// Whether the function would parse differently in the expression's place. A formatter may have dropped its own parentheses.
    /// </summary>
    private bool NeedsParentheses(Node place, Node function, int start)
    {
        if (function is ArrowFunctionExpression)
        {
            return File.Tree.Types?.Of(place, TypeRole.Asserted) is not null || place.Parent is MemberExpression or BinaryExpression
                || (place.Parent is CallExpression call && call.Callee == place)
                || (place.Parent is ConditionalExpression choice && choice.Test == place);
        }

        while (place is not Statement)
        {
            place = place.Parent!;
        }

        return place.Start == start || place is ExportDefaultDeclaration && File.Source.Text.AsSpan(0, start).TrimEnd().EndsWith("default");
    }

    /// <summary>Leaves the inner node, with the parentheses and comments that stand before it.</summary>
    private void Unwrap(FileEdits edits, Node outer, Node inner)
    {
        var text = File.Source.Text;
        var opening = Writer is null && Names.Count > 0 ? text.IndexOf(',', List.Elements[^2]!.End)
            : text.IndexOf(Writer is null ? '[' : '(', outer.Start);
        var kept = text.AsSpan(opening + 1, inner.Start - opening - 1).TrimStart();

        var end = outer.End + (Writer is null && TypeRules.HasCast(File, outer) ? TypeRules.Cast.Length : 0);
        if (Writer is null && File.Tree.Types?.Of(inner, TypeRole.Asserted) is not null && !text.AsSpan(inner.End..outer.End).Contains('/'))
        {
            // The function's own assertion stays, with the parentheses round it.
            edits.Replace(outer.Start, inner.Start - kept.Length, "");
            edits.Replace(text.AsSpan(0, outer.End - 1).TrimEnd(", \t\r\n").Length, end, "");
            return;
        }

        // After `return`, a line break would end the statement.
        var isPlain = !kept.ContainsAny('\r', '\n')
            && !text.AsSpan(outer.Start, opening - outer.Start).Contains("/*", StringComparison.Ordinal)
            && !kept.ContainsAny('(', ')');
        var startsWord = outer.Start > 0 && char.IsLetter(text[outer.Start - 1]);
        var needsParentheses = inner is ArrowFunctionExpression && end == outer.End
            && File.Tree.Types?.Of(outer, TypeRole.Asserted) is not null
            && !(text.AsSpan(0, outer.Start).TrimEnd().EndsWith('(') && text.AsSpan(end).TrimStart().StartsWith(')'));
        edits.Replace(outer.Start, isPlain ? inner.Start - kept.Length : inner.Start, needsParentheses ? "(" : startsWord ? " " : "");
        edits.Replace(inner.End, end, needsParentheses ? ")" : "");
    }

    private void RemoveLine(FileEdits edits, Node node)
    {
        var (source, text) = (File.Source, File.Source.Text);
        var lineStart = source.LineStartAt(node.Start);
        var rest = text.AsSpan(node.End);
        var previous = text.AsSpan(0, node.Start).TrimEnd();
        if (!text.AsSpan(lineStart, node.Start - lineStart).IsWhiteSpace())
        {
            var isMember = node is ClassProperty or StaticBlock && text[node.Start - 1] == ' ';
            var end = !isMember && rest.StartsWith(' ') ? node.End + 1 : node.End;
            edits.Replace(isMember ? node.Start - 1 : node.Start, end, Separator(previous, rest));
        }
        else if (lineStart == 0)
        {
            edits.Replace(0, node.End, "");
            edits.LosesFirstLine = true;
        }
        else
        {
            var followsOnLine = rest.TrimStart(" \t") is [not ('\r' or '\n'), ..] && previous is not [.., ';' or '}'];
            var lineBreak = text.AsSpan(0, lineStart).EndsWith("\r\n") ? 2 : 1;
            edits.Replace(followsOnLine ? node.Start : lineStart - lineBreak, node.End, Separator(previous, rest));
        }
    }

    /// <summary>The removed statement's semicolon may have been all that kept its neighbours apart.</summary>
    private static string Separator(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before is not ([] or [.., ';' or '{']) && after.TrimStart() is ['(' or '[' or '`' or '+' or '-', ..] ? "\n;" : "";
}
