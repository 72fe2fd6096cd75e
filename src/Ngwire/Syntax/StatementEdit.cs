using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.Syntax;

/// <summary>A run of statements in one block, which may be empty.</summary>
/// <param name="File">The version of the file.</param>
/// <param name="Block">The program, or a block.</param>
/// <param name="First">The index of its first statement.</param>
/// <param name="End">The index after its last.</param>
internal sealed record StatementRun(BoundFile File, Node Block, int First, int End)
{
    public NodeList<Statement> Siblings => StatementsOf(Block);

    public Statement[] Statements => Siblings.AsSpan()[First..End].ToArray();

    public Statement? Next => End < Siblings.Count ? Siblings[End] : null;

    /// <summary>All the text between its neighbours.</summary>
    public Range Room => Range.From(
        First > 0 ? Siblings[First - 1].End : Block is Program ? 0 : Block.Start + 1,
        Next?.Start ?? (Block is Program ? File.Source.Text.Length : Block.End - 1));

    public static NodeList<Statement> StatementsOf(Node block) => (block as Program)?.Body ?? ((BlockStatement)block).Body;
}

/// <summary>Two versions of a file with the same text and tree, but for one run of statements and the comments about it.</summary>
internal sealed record StatementEdit(StatementRun Before, StatementRun After)
{
    /// <summary>By how many characters the edit lengthens the file.</summary>
    public int Growth => After.File.Source.Text.Length - Before.File.Source.Text.Length;

    /// <summary>The innermost run that holds all differences. Null if the rest is not the same.</summary>
    public static StatementEdit? Between(BoundFile before, BoundFile after)
    {
        var (old, now) = (before.Source.Text, after.Source.Text);
        var growth = now.Length - old.Length;
        var start = old.AsSpan().CommonPrefixLength(now);
        var end = old.Length;
        while (end > start && end + growth > start && old[end - 1] == now[end + growth - 1])
        {
            end--;
        }

        var (oldBlock, newBlock) = InnermostBlocks(before.Tree.Program, after.Tree.Program, Range.From(start, end), growth);
        var (olds, news) = (StatementRun.StatementsOf(oldBlock), StatementRun.StatementsOf(newBlock));
        var (leading, trailing, shared) = (0, 0, Math.Min(olds.Count, news.Count));
        while (leading < shared && IsSame(olds[leading], news[leading], shift: 0))
        {
            leading++;
        }

        while (leading + trailing < shared && IsSame(olds[^(trailing + 1)], news[^(trailing + 1)], growth))
        {
            trailing++;
        }

        var edit = new StatementEdit(
            new(before, oldBlock, leading, olds.Count - trailing), new(after, newBlock, leading, news.Count - trailing));
        var (room, newRoom) = (edit.Before.Room, edit.After.Room);
        return room.Start <= start && old.AsSpan(room.End).SequenceEqual(now.AsSpan(newRoom.End)) ? edit : null;

        bool IsSame(Node one, Node other, int shift) =>
            one.Start + shift == other.Start && before.TextOf(one).SequenceEqual(after.TextOf(other));
    }

    /// <summary>Where an old offset lies now. Null for one inside the room of the run, whose start counts as outside.</summary>
    public int? Move(int offset) => offset >= Before.Room.End ? offset + Growth : offset <= Before.Room.Start ? offset : null;

    private static (Node Before, Node After) InnermostBlocks(Node before, Node after, Range changed, int growth)
    {
        var blocks = (before, after);
        while (before.ChildNodes.FirstOrDefault(child => child.Start < changed.Start && changed.End < child.End) is { } inner
            && after.ChildNodes.FirstOrDefault(child =>
                child.Range == Range.From(inner.Start, inner.End + growth) && child.Type == inner.Type) is { } twin)
        {
            (before, after) = (inner, twin);
            blocks = inner is BlockStatement and not StaticBlock ? (inner, twin) : blocks;
        }

        return blocks;
    }
}
