using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>The edits for the two markers that cannot stay in running code.</summary>
internal static class MarkerExpansion
{
    /// <summary><c>DI(f)</c> becomes <c>["a", f]</c>; without names, as for what is an array already, <c>(f)</c>.</summary>
    public static void Expand(Macro macro, IReadOnlyList<string>? names, FileEdits edits)
    {
        var call = macro.Call;
        var opening = Find('(', call.Callee.End, edits.File);
        edits.Replace(call.Start, opening + 1, names is null ? "(" : names.Count == 0 ? "[" : $"[{edits.QuoteAll(names)}, ");
        var trailingComma = Find(',', call.Arguments[0].End, edits.File, call.End);
        edits.Replace(trailingComma < 0 ? call.End - 1 : trailingComma, call.End, names is null ? ")" : "]");
        edits.Added += names is null ? 0 : 1;
    }

    public static void DropParameter(IFunction function, FileEdits edits)
    {
        var (marker, text) = (function.Params[0], edits.Source.Text);
        if (function.Params is [_, var next, ..])
        {
            // A comment after the comma belongs to the next parameter.
            var rest = text.AsSpan(Find(',', marker.End, edits.File) + 1, next.Start - Find(',', marker.End, edits.File) - 1);
            edits.Replace(marker.Start, next.Start - rest.TrimStart(" \t").Length, "");
        }
        else if (Find('(', ((Node)function).Start, edits.File, marker.Start) < 0)
        {
            edits.Replace(marker.Start, marker.End, "()");
        }
        else
        {
            edits.Replace(marker.Start, Math.Max(marker.End, Find(',', marker.End, edits.File, function.Body.Start) + 1), "");
        }
    }

    /// <summary>The first such character outside comments, or -1.</summary>
    private static int Find(char punctuation, int start, BoundFile file, int end = int.MaxValue)
    {
        var text = file.Source.Text;
        for (var at = start; at < Math.Min(end, text.Length); at++)
        {
            if (text[at] == punctuation)
            {
                return at;
            }

            if (text[at] == '/')
            {
                at = Math.Max(at, file.Tree.Comments.FirstOrDefault(comment => comment.Start == at).End - 1);
            }
        }

        return -1;
    }
}
