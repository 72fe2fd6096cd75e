namespace Ngwire.Flow;

/// <summary>A growing list whose listeners see every item once, whenever they join.</summary>
internal sealed class Feed<T>
    where T : class
{
    private SmallList<T> items;
    private SmallList<Action<T>> listeners;

    public int Count => items.Count;

    public T this[int index] => items[index];

    public T[] ToArray() => items.ToArray();

    public void Add(T item)
    {
        items.Add(item);
        for (int i = 0, count = listeners.Count; i < count; i++)
        {
            listeners[i](item);
        }
    }

    public void Each(Action<T> listener)
    {
        listeners.Add(listener);
        for (int i = 0, count = items.Count; i < count; i++)
        {
            listener(items[i]);
        }
    }
}
