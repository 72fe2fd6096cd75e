namespace Ngwire.Text;

/// <summary>The edits of one file. Inserts at one offset land in the order given, before a replacement that starts there.</summary>
internal sealed class EditList
{
    private readonly Edit[] inOrder;

    /// <exception cref="ArgumentException">Two edits overlap.</exception>
    public EditList(IEnumerable<Edit> edits)
    {
        inOrder = [.. edits];
        if (FirstOverlap() is not null)
        {
            inOrder = [.. inOrder.OrderBy(edit => edit.Start).ThenBy(edit => edit.End)];
        }

        if (FirstOverlap() is { } offset)
        {
            throw new ArgumentException($"Edits overlap at offset {offset}.", nameof(edits));
        }

        foreach (var edit in inOrder)
        {
            Growth += edit.Text.Length - (edit.End - edit.Start);
        }
    }

    public IReadOnlyList<Edit> InOrder => inOrder;

    /// <summary>By how many characters the edits lengthen the text.</summary>
    public int Growth { get; }

    /// <summary>The new text as stretches of the original and of the edits.</summary>
    public IEnumerable<ReadOnlyMemory<char>> PiecesOf(string original)
    {
        var copied = 0;
        foreach (var edit in inOrder)
        {
            yield return original.AsMemory(copied..edit.Start);
            yield return edit.Text.AsMemory();
            copied = edit.End;
        }

        yield return original.AsMemory(copied);
    }

    public string ApplyTo(string original)
    {
        if (inOrder.Length == 0)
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

    /// <summary>Where an edit starts before the one ahead of it ends. If none does, they are sorted too.</summary>
    private int? FirstOverlap()
    {
        for (var i = 1; i < inOrder.Length; i++)
        {
            if (inOrder[i].Start < inOrder[i - 1].End)
            {
                return inOrder[i].Start;
            }
        }

        return null;
    }
}
