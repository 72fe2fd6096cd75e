namespace Ngwire.Flow;

/// <summary>A growing list whose listeners see every item once, whenever they join.</summary>
internal sealed class Feed<T>
{
    private readonly List<T> items = [];
    private List<Action<T>>? listeners;

    public IReadOnlyList<T> Items => items;

    public void Add(T item)
    {
        items.Add(item);
        for (int i = 0, count = listeners?.Count ?? 0; i < count; i++)
        {
            listeners![i](item);
        }
    }

    public void Each(Action<T> listener)
    {
        (listeners ??= []).Add(listener);
        for (int i = 0, count = items.Count; i < count; i++)
        {
            listener(items[i]);
        }
    }
}
