using System.Runtime.CompilerServices;

namespace Ngwire;

/// <summary>
/// A list that only grows, and allocates nothing for its first item. Most of a cell's lists never get a second. Never copy one.
/// </summary>
internal struct SmallList<T>
    where T : class
{
    // The only item, or an array of slots. A slot is a struct, which spares the type check of each store.
    private object? items;

    public int Count { get; private set; }

    public readonly T this[int index] => Count == 1 ? Unsafe.As<T>(items)! : Unsafe.As<Slot[]>(items)![index].Item;

    public void Add(T item)
    {
        if (Count == 0)
        {
            items = item;
        }
        else
        {
            var slots = Count == 1 ? [new Slot(this[0]), default, default, default] : Unsafe.As<Slot[]>(items)!;
            if (Count == slots.Length)
            {
                Array.Resize(ref slots, 2 * Count);
            }

            slots[Count] = new Slot(item);
            items = slots;
        }

        Count++;
    }

    public readonly bool Contains(T item)
    {
        for (var i = 0; i < Count; i++)
        {
            if (ReferenceEquals(this[i], item))
            {
                return true;
            }
        }

        return false;
    }

    public readonly T[] ToArray()
    {
        var all = Count == 0 ? [] : new T[Count];
        for (var i = 0; i < Count; i++)
        {
            all[i] = this[i];
        }

        return all;
    }

    private readonly record struct Slot(T Item);
}
