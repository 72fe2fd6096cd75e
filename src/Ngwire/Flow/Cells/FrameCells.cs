namespace Ngwire.Flow;

/// <summary>A cell that its frame finds by a node or a variable.</summary>
internal abstract class FrameCell(ValueFlow flow, object key, int hash) : Cell(flow)
{
    public object Key { get; } = key;

    public int Hash { get; } = hash;
}

/// <summary>
/// A hash table of cells that carry their own keys. A slot is one reference, and its hashes come from places in the
/// source, which are much cheaper than an object's first hash code. Never copy one.
/// </summary>
internal struct FrameCells
{
    private Slot[]? slots;
    private int count;

    public readonly FrameCell? Find(object key, int hash)
    {
        if (slots is null)
        {
            return null;
        }

        for (var i = hash; ; i++)
        {
            var cell = slots[i & (slots.Length - 1)].Cell;
            if (cell is null || cell.Key == key)
            {
                return cell;
            }
        }
    }

    public FrameCell Add(FrameCell cell)
    {
        if (slots is null || 3 * (count + 1) > 2 * slots.Length)
        {
            var old = slots ?? [];
            slots = new Slot[Math.Max(8, 2 * old.Length)];
            foreach (var slot in old)
            {
                Place(slot.Cell);
            }
        }

        count++;
        Place(cell);
        return cell;
    }

    /// <summary>Spreads neighbouring offsets over the table.</summary>
    public static int HashOf(int start, int end) => (int)((((ulong)start << 32) + (uint)end + (uint)start) * 0x9E3779B97F4A7C15 >> 33);

    private readonly void Place(FrameCell? cell)
    {
        for (var i = cell?.Hash ?? 0; cell is not null; i++)
        {
            ref var slot = ref slots![i & (slots.Length - 1)];
            if (slot.Cell is null)
            {
                (slot, cell) = (new Slot(cell), null);
            }
        }
    }

    private readonly record struct Slot(FrameCell? Cell);
}
