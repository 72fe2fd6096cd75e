namespace Ngwire.Check;

/// <summary>The words of a name.</summary>
internal static class Words
{
    /// <summary>In lower case: <c>$uibModal</c>, <c>uib-modal</c> and <c>UIB_MODAL</c> all give <c>uib</c> and <c>modal</c>.</summary>
    public static List<string> Of(string name)
    {
        List<string> words = [];
        for (int start = 0, end = 0; end <= name.Length; end++)
        {
            var isGap = end == name.Length || !char.IsLetterOrDigit(name[end]);
            if (isGap || (end > start && StartsWord(name, end)))
            {
                words.AddRange(end > start ? [name[start..end].ToLowerInvariant()] : []);
                start = isGap ? end + 1 : end;
            }
        }

        return words;
    }

    public static string First(string name) => Of(name).FirstOrDefault("");

    /// <summary>The words alone, so that names compare without regard to their style.</summary>
    public static string Joined(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static bool StartsWord(string name, int at) =>
        char.IsUpper(name[at]) && (!char.IsUpper(name[at - 1]) || (at + 1 < name.Length && char.IsLower(name[at + 1])));
}
