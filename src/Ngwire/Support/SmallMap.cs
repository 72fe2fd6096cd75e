namespace Ngwire;

/// <summary>A map by name that only grows. It is one array, so a look-up seldom waits for memory twice. Never copy one.</summary>
internal struct SmallMap<T>
    where T : class
{
    // A table of this size may be full. Most scopes and objects need no more.
    private const int TinySize = 4;

    private Entry[]? entries;
    private int count;

    /// <summary>In the order in which they were added.</summary>
    public readonly T[] Values
    {
        get
        {
            var values = new T[count];
            foreach (var entry in entries.AsSpan())
            {
                if (entry.Key is not null)
                {
                    values[entry.Rank] = entry.Value!;
                }
            }

            return values;
        }
    }

    public readonly T? Find(string key) => entries is null ? null : Find(key, NameHash.Of(key));

    public readonly T? Find(string key, int hash) =>
        entries is not null && IndexOf(entries, key, hash) is >= 0 and var at ? entries[at].Value : null;

    /// <summary>The key's place. That of a new key holds null, and must be filled before the next call.</summary>
    public ref T? PlaceOf(string key)
    {
        var hash = NameHash.Of(key);
        var at = IndexOf(entries ??= new Entry[2], key, hash);
        if (at < 0 || entries[at].Key is null)
        {
            if (at < 0 || (entries.Length > TinySize && 4 * count >= 3 * entries.Length))
            {
                entries = Grown(entries);
                at = IndexOf(entries, key, hash);
            }

            (entries[at].Key, entries[at].Hash, entries[at].Rank) = (key, hash, count++);
        }

        return ref entries[at].Value;
    }

    /// <summary>The key's entry, or the empty one that it would take. Negative if there is neither.</summary>
    private static int IndexOf(Entry[] entries, string key, int hash)
    {
        for (var step = 0; step < entries.Length; step++)
        {
            var at = (hash + step) & (entries.Length - 1);
            if (entries[at].Key is not { } known || (entries[at].Hash == hash && known == key))
            {
                return at;
            }
        }

        return -1;
    }

    private static Entry[] Grown(Entry[] entries)
    {
        var larger = new Entry[2 * entries.Length];
        foreach (var entry in entries)
        {
            if (entry.Key is not null)
            {
                larger[IndexOf(larger, entry.Key, entry.Hash)] = entry;
            }
        }

        return larger;
    }

    private struct Entry
    {
        public string? Key;
        public T? Value;
        public int Hash;
        public int Rank;
    }
}
