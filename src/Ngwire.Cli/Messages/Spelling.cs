namespace Ngwire.Cli.Messages;

/// <summary>Finds the name that a mistyped word was meant to be.</summary>
internal static class Spelling
{
    public static string Suggest(string word, IReadOnlyList<string> names, string plural) =>
        Nearest(word, names) is { } nearest ? $"Did you mean `{nearest}`?"
        : $"The nearest is `{names.MinBy(name => Distance(word, name))}`. The {plural} are: {string.Join(", ", names)}.";

    /// <summary>For a set that is small enough to be shown whole each time.</summary>
    public static string SuggestAndList(string word, IReadOnlyList<string> names, string plural) =>
        Nearest(word, names) is { } nearest ? $"Did you mean `{nearest}`? The {plural} are: {string.Join(", ", names)}." : Suggest(word, names, plural);

    /// <summary>The nearest name, if it is near enough to be a slip.</summary>
    public static string? Nearest(string word, IEnumerable<string> names) =>
        names.MinBy(name => Distance(word, name)) is { } nearest && Distance(word, nearest) <= Math.Max(2, word.Length / 3)
            ? nearest
            : null;

    // Levenshtein's, without regard to case.
    private static int Distance(string word, string name)
    {
        var row = Enumerable.Range(0, name.Length + 1).ToArray();
        foreach (var letter in word)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replace = diagonal + (char.ToLowerInvariant(letter) == char.ToLowerInvariant(name[i - 1]) ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replace, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }
}
