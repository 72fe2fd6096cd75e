using Ngwire.Libraries;
using Ngwire.Text;

namespace Ngwire.Check;

/// <summary>Tells a mistyped name from a different one.</summary>
internal static class Slips
{
    /// <summary>With more wrong names than this, the cause is no slip, and a search for each would take long.</summary>
    public const int MostSuggestions = 200;

    /// <summary>The nearest name that is worth suggesting for one that is surely wrong.</summary>
    public static string? Suggestion(string word, NameIndex names) => names.Nearest(word, Math.Clamp(word.Length / 3, 1, 4));

    /// <summary>A name that is so near that the word is far more likely a slip than a name from some library.</summary>
    public static string? Intended(string word, NameIndex names, Predicate<string> isAllowed) =>
        names.Nearest(word, word.Length switch { < 5 => 0, < 12 => 1, _ => 2 }, name => isAllowed(name) && !IsSibling(word, name))
        ?? (KnownModules.ByService.ContainsKey("$" + word) && names.Contains("$" + word) && isAllowed("$" + word) ? "$" + word : null);

    /// <summary>Libraries set their names apart with a prefix, such as <c>$</c> or <c>ng</c>, or with a number.</summary>
    private static bool IsSibling(string word, string name) =>
        !word.StartsWith(name[..Math.Min(1, name.Length)], StringComparison.OrdinalIgnoreCase)
        || !word.Where(char.IsAsciiDigit).SequenceEqual(name.Where(char.IsAsciiDigit));
}
