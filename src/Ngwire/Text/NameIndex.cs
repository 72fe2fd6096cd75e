using System.Numerics;

namespace Ngwire.Text;

/// <summary>Finds the nearest of many names, without regard to letter case. Build it once, and ask it for each word.</summary>
internal sealed class NameIndex(IEnumerable<string> names)
{
    private Entry[] Entries => field ??= [.. names.Distinct().Order(StringComparer.Ordinal).Select(Entry.Of)];

    public bool Contains(string name) => Array.Exists(Entries, entry => entry.Name == name);

    /// <summary>The nearest other name within so many edits; of two equally near, the first in ordinal order.</summary>
    public string? Nearest(string word, int limit, Predicate<string>? isAllowed = null)
    {
        var wanted = Entry.Of(word);
        string? nearest = null;
        foreach (var entry in Entries)
        {
            // Each letter that only one of the two has costs an edit. That rules out most names in a few instructions.
            if (Math.Abs(entry.Name.Length - word.Length) <= limit
                && BitOperations.PopCount(wanted.Letters & ~entry.Letters) <= limit
                && BitOperations.PopCount(entry.Letters & ~wanted.Letters) <= limit
                && EditDistance.Between(wanted.Upper, entry.Upper, limit) is var distance && distance <= limit
                && entry.Name != word && isAllowed?.Invoke(entry.Name) != false)
            {
                (nearest, limit) = (entry.Name, distance - 1);
            }
        }

        return nearest;
    }

    /// <summary>
    /// The letters have a bit for each character that occurs. Characters beyond ASCII share bits, which only lets more names through.
    /// </summary>
    private readonly record struct Entry(string Name, string Upper, ulong Letters)
    {
        public static Entry Of(string name)
        {
            var upper = name.ToUpperInvariant();
            return new Entry(name, upper, upper.Aggregate(0UL, (letters, letter) => letters | (1UL << (letter % 64))));
        }
    }
}
