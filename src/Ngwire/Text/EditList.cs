namespace Ngwire.Text;

/// <summary>The edits of one file. Inserts at one offset land in the order given, before a replacement that starts there.</summary>
internal sealed class EditList
{
    /// <exception cref="ArgumentException">Two edits overlap.</exception>
    public EditList(IEnumerable<Edit> edits)
    {
        InOrder = [.. edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End)];
        for (var i = 1; i < InOrder.Count; i++)
        {
            if (InOrder[i].Start < InOrder[i - 1].End)
            {
                throw new ArgumentException($"Edits overlap at offset {InOrder[i].Start}.", nameof(edits));
            }
        }
    }

    public IReadOnlyList<Edit> InOrder { get; }

    /// <summary>By how many characters the edits lengthen the text.</summary>
    public int Growth => InOrder.Sum(edit => edit.Text.Length - (edit.End - edit.Start));

    /// <summary>The new text as stretches of the original and of the edits.</summary>
    public IEnumerable<ReadOnlyMemory<char>> PiecesOf(string original)
    {
        var copied = 0;
        foreach (var edit in InOrder)
        {
            yield return original.AsMemory(copied..edit.Start);
            yield return edit.Text.AsMemory();
            copied = edit.End;
        }

        yield return original.AsMemory(copied);
    }

    public string ApplyTo(string original)
    {
        if (InOrder.Count == 0)
        {
            return original;
        }

        return string.Create(original.Length + Growth, PiecesOf(original), (rest, pieces) =>
        {
            foreach (var piece in pieces)
            {
                piece.Span.CopyTo(rest);
                rest = rest[piece.Length..];
            }
        });
    }
}
