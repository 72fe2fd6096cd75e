using System.Text.Json;
using Ngwire.Text;

namespace Ngwire.Projects;

internal sealed record JsonMember(JsonItem Key, JsonItem Value);

/// <summary>A JSON value that knows its place, which <see cref="JsonElement"/> does not.</summary>
internal sealed record JsonItem(SourceText Source, int Offset, JsonValueKind Kind)
{
    /// <summary>A string's content, or a number as it is written.</summary>
    public string Text { get; init; } = "";

    public IReadOnlyList<JsonItem> Items { get; init; } = [];

    public IReadOnlyList<JsonMember> Members { get; init; } = [];

    /// <summary>The folder of the file that holds it; empty for the current one.</summary>
    public string Folder => Path.GetDirectoryName(Source.Path) ?? "";

    /// <summary>The value itself if it is a string, or else the strings of an array.</summary>
    public IEnumerable<JsonItem> Strings => Items.Prepend(this).Where(item => item.Kind == JsonValueKind.String);

    /// <summary>An object's member. One that is <c>null</c> counts as absent, and of two with one key the last counts.</summary>
    public JsonItem? this[string key] =>
        Members.LastOrDefault(member => member.Key.Text == key)?.Value is { Kind: not JsonValueKind.Null } value ? value : null;

    public SettingsException Refuse(string message, string help) =>
        new(new Diagnostic("invalid-settings", Severity.Error, Source, Offset, message, help)) { At = this };

    public SettingsException Mismatch(string expected) =>
        Refuse($"This value must be {expected}.", "Change it, or remove it for the default.");

    /// <summary>The value itself.</summary>
    /// <exception cref="SettingsException">An object in it has a key twice.</exception>
    public JsonItem WithoutRepeatedKeys()
    {
        var keys = new HashSet<string>();
        if (Members.FirstOrDefault(member => !keys.Add(member.Key.Text)) is { Key: var repeated })
        {
            throw repeated.Refuse($"The key `{repeated.Text}` appears twice.", "Keep one of the two.");
        }

        foreach (var item in Items.Concat(Members.Select(member => member.Value)))
        {
            item.WithoutRepeatedKeys();
        }

        return this;
    }
}
