using System.Runtime.InteropServices;

namespace Ngwire.Flow;

/// <summary>A map by name that only grows. Most scopes and objects have a few names, for which a dictionary is heavy. Never copy one.</summary>
internal struct SmallMap<T>
    where T : class
{
    private const int LinearSearchLimit = 8;

    // Entries up to the limit, and a dictionary beyond it.
    private object? storage;

    /// <summary>In the order in which they were added.</summary>
    public readonly IEnumerable<T> Values => storage switch
    {
        Entry[] entries => entries.Select(entry => entry.Value).OfType<T>(),
        Dictionary<string, T?> index => index.Values.OfType<T>(),
        _ => [],
    };

    public readonly T? Find(string key)
    {
        if (storage is not Entry[] entries)
        {
            return storage is not null && ((Dictionary<string, T?>)storage).TryGetValue(key, out var value) ? value : null;
        }

        var print = PrintOf(key);
        foreach (var entry in entries)
        {
            if (entry.Print == print && entry.Key == key)
            {
                return entry.Value;
            }
        }

        return null;
    }

    /// <summary>The key's place, which holds null if the key is new. It is valid until the next call.</summary>
    public ref T? PlaceOf(string key)
    {
        if ((storage ??= new Entry[2]) is not Entry[] entries)
        {
            return ref CollectionsMarshal.GetValueRefOrAddDefault((Dictionary<string, T?>)storage, key, out _);
        }

        var print = PrintOf(key);
        foreach (ref var entry in entries.AsSpan())
        {
            if (entry.Key is null)
            {
                (entry.Key, entry.Print) = (key, print);
            }

            if (entry.Print == print && entry.Key == key)
            {
                return ref entry.Value;
            }
        }

        storage = Grown(entries);
        return ref PlaceOf(key);
    }

    /// <summary>Tells most keys apart without a look at the other one, which is seldom in the processor's cache.</summary>
    private static int PrintOf(string key) => key.Length == 0 ? 0 : (key.Length << 24) ^ (key[key.Length / 2] << 12) ^ key[^1];

    private static object Grown(Entry[] entries)
    {
        if (entries.Length < LinearSearchLimit)
        {
            Array.Resize(ref entries, 2 * entries.Length);
            return entries;
        }

        var index = new Dictionary<string, T?>(2 * entries.Length);
        foreach (var entry in entries)
        {
            index[entry.Key!] = entry.Value;
        }

        return index;
    }

    private struct Entry
    {
        public string? Key;
        public T? Value;
        public int Print;
    }
}
