namespace Ngwire.Check;

/// <summary>Tells a mistyped name from a different one.</summary>
internal static class Slips
{
    /// <summary>The nearest name that is worth suggesting for one that is surely wrong.</summary>
    public static string? Suggestion(string word, IEnumerable<string> names) => Nearest(word, names, Math.Clamp(word.Length / 3, 1, 4));

    /// <summary>A name that is so near that the word is far more likely a slip than a name from some library.</summary>
    public static string? Intended(string word, IEnumerable<string> names) =>
        Nearest(word, names.Where(name => !IsSibling(word, name)), word.Length switch { < 5 => 0, < 12 => 1, _ => 2 })
        ?? (names.Contains("$" + word) && KnownModules.ByService.ContainsKey("$" + word) ? "$" + word : null);

    /// <summary>Libraries set their names apart with a prefix, such as <c>$</c> or <c>ng</c>, or with a number.</summary>
    private static bool IsSibling(string word, string name) =>
        !word.StartsWith(name[..Math.Min(1, name.Length)], StringComparison.OrdinalIgnoreCase)
        || !word.Where(char.IsAsciiDigit).SequenceEqual(name.Where(char.IsAsciiDigit));

    private static string? Nearest(string word, IEnumerable<string> names, int limit) => names
        .Where(name => name != word && Math.Abs(name.Length - word.Length) <= limit)
        .Select(name => (Name: name, Distance: Distance(word.ToUpperInvariant(), name.ToUpperInvariant(), limit)))
        .Where(candidate => candidate.Distance <= limit)
        .OrderBy(candidate => candidate.Distance).ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
        .FirstOrDefault().Name;

    /// <summary>Letters added, dropped, changed or swapped with a neighbour; more than the limit if there are more.</summary>
    private static int Distance(ReadOnlySpan<char> word, ReadOnlySpan<char> name, int limit)
    {
        var common = word.CommonPrefixLength(name);
        word = word[common..];
        name = name[common..];
        if (word.IsEmpty || name.IsEmpty || limit == 0)
        {
            return Math.Max(word.Length, name.Length);
        }

        var rest = Math.Min(Distance(word[1..], name[1..], limit - 1), Math.Min(Distance(word[1..], name, limit - 1), Distance(word, name[1..], limit - 1)));
        var isSwap = word.Length > 1 && name.Length > 1 && word[0] == name[1] && word[1] == name[0];
        return 1 + (isSwap ? Math.Min(rest, Distance(word[2..], name[2..], limit - 1)) : rest);
    }
}
