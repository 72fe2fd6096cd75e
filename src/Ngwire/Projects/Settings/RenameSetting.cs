using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>New names by old name: <c>"old new old2 new2"</c> after a flag, and an object in a file.</summary>
internal sealed class RenameSetting(string? key, string summary, params string[] flags)
    : Setting<IReadOnlyDictionary<string, string>>(key, summary, flags)
{
    public override IReadOnlyDictionary<string, string> Default => new Dictionary<string, string>();

    /// <summary>The pairs of <c>"old new old2 new2"</c>.</summary>
    public static Dictionary<string, string> Parse(string text, Refusal refuse)
    {
        var names = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (names.Length % 2 != 0)
        {
            throw refuse($"`{names[^1]}` has no new name.", "Write the pairs as one string, in quotes: \"old new old2 new2\".");
        }

        var pairs = new Dictionary<string, string>();
        for (var i = 0; i < names.Length; i += 2)
        {
            pairs[names[i]] = names[i + 1];
        }

        return pairs;
    }

    public override IReadOnlyDictionary<string, string> FromWords(string[] words) =>
        Parse(string.Join(' ', words), SettingsException.InCall);

    public override IReadOnlyDictionary<string, string> FromJson(JsonItem value) => value.Kind == JsonValueKind.Object
        ? value.Members.ToDictionary(member => member.Key.Text, member => NewName(member.Value))
        : throw value.Mismatch("an object such as { \"old\": \"new\" }");

    private static string NewName(JsonItem value) =>
        value is { Kind: JsonValueKind.String, Text.Length: > 0 } ? value.Text : throw value.Mismatch("a new name, as a string");
}
