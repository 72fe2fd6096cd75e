using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.Syntax;

/// <summary>Finds the code that a comment stands in front of.</summary>
internal static class CommentTargets
{
    /// <summary>For each wanted comment, the outermost node that starts at the next token, or behind opening parentheses there.</summary>
    public static List<(Range Comment, Placed<Node> Target)> Find(BoundFile file, Func<ReadOnlySpan<char>, bool> isWanted)
    {
        var waiting = NextTokens(file, isWanted);
        var offsets = waiting.Keys.Order().ToList();
        var found = new List<(Range Comment, Placed<Node> Target)>();
        var pending = new Stack<Placed<Node>>([new(file.Tree.Program, file.TopLevel)]);
        while (waiting.Count > 0 && pending.TryPop(out var next))
        {
            var scope = next.Node.UserData as FunctionScope ?? next.Scope;
            foreach (var child in next.Node.ChildNodes)
            {
                var place = offsets.BinarySearch(child.Start);
                var first = place >= 0 ? place : ~place;
                if (child.UserData is null || first == offsets.Count || offsets[first] >= child.End)
                {
                    continue;
                }

                if (waiting.Remove(child.Start, out var comments))
                {
                    found.AddRange(comments.Select(comment => (comment, new Placed<Node>(child, scope))));
                }

                pending.Push(new(child, scope));
            }
        }

        return [.. found.OrderBy(pair => pair.Comment.Start).ThenBy(pair => pair.Target.Node.Start).DistinctBy(pair => pair.Comment.Start)];
    }

    private static Dictionary<int, List<Range>> NextTokens(BoundFile file, Func<ReadOnlySpan<char>, bool> isWanted)
    {
        var (text, comments) = (file.Source.Text, file.Tree.Comments);
        var tokens = new Dictionary<int, List<Range>>();

        // The comments of one run share its end, so that a long run is crossed once.
        var runEnd = (Offset: 0, NextComment: 0);
        for (var i = 0; i < comments.Count; i++)
        {
            if (!isWanted(text.AsSpan(comments[i].Start, comments[i].Length)))
            {
                continue;
            }

            var (offset, next) = comments[i].End <= runEnd.Offset ? runEnd : (comments[i].End, i + 1);
            var isInRun = true;
            while (offset < text.Length)
            {
                if (next < comments.Count && comments[next].Start == offset)
                {
                    offset = comments[next++].End;
                    continue;
                }

                runEnd = isInRun ? (offset, next) : runEnd;
                isInRun &= char.IsWhiteSpace(text[offset]);
                var start = file.Tree.DeclarationStarts.GetValueOrDefault(offset, offset);
                if (!char.IsWhiteSpace(text[offset]) && !tokens.TryAdd(start, [comments[i]]))
                {
                    tokens[start].Add(comments[i]);
                }

                if (!char.IsWhiteSpace(text[offset]) && text[offset] != '(')
                {
                    break;
                }

                offset++;
            }
        }

        return tokens;
    }
}
