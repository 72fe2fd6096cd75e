namespace Ngwire.Text;

/// <summary>Finds the name that a mistyped word was meant to be.</summary>
internal static class Spelling
{
    private const int NoLimit = int.MaxValue - 1;

    public static string Suggest(string word, IReadOnlyList<string> names, string plural) =>
        Nearest(word, names) is { } nearest ? $"Did you mean `{nearest}`?"
        : $"The nearest is `{new NameIndex(names).Nearest(word, NoLimit)}`. The {plural} are: {string.Join(", ", names)}.";

    /// <summary>For a set that is small enough to be shown whole each time.</summary>
    public static string SuggestAndList(string word, IReadOnlyList<string> names, string plural) =>
        Nearest(word, names) is { } nearest
            ? $"Did you mean `{nearest}`? The {plural} are: {string.Join(", ", names)}."
            : Suggest(word, names, plural);

    /// <summary>The nearest name, if it is near enough to be a slip.</summary>
    public static string? Nearest(string word, IEnumerable<string> names) =>
        new NameIndex(names).Nearest(word, Math.Max(2, word.Length / 3));
}
