namespace Ngwire;

/// <summary>Keeps a message short although it quotes the input, where a name or a string may be of any length.</summary>
internal static class Abridged
{
    private const int LongestWord = 300;
    private const int LongestText = 2_000;

    public static string Of(string text)
    {
        if (text.Length <= LongestWord)
        {
            return text;
        }

        var words = string.Join(' ', text.Split(' ').Select(word => word.Length > LongestWord ? EndsOf(word, 40) : word));
        return words.Length > LongestText ? EndsOf(words, 200) : words;
    }

    // Half a surrogate pair could not be written as JSON.
    private static string EndsOf(string text, int length) =>
        $"{text[..(char.IsLowSurrogate(text[length]) ? length - 1 : length)]}...{text[^(char.IsLowSurrogate(text[^length]) ? length - 1 : length)..]}";
}
