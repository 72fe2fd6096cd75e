using System.Text.Json;
using Ngwire.Text;

namespace Ngwire.Cli.Settings;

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

    /// <summary>An object's member. One that is <c>null</c> counts as absent.</summary>
    public JsonItem? this[string key] =>
        Members.FirstOrDefault(member => member.Key.Text == key && member.Value.Kind != JsonValueKind.Null)?.Value;

    public StopException Refuse(string message, string help) =>
        new(ExitStatus.WrongCall, new Diagnostic("invalid-settings", Severity.Error, Source, Offset, message, help));

    public StopException Mismatch(string expected) => Refuse($"This value must be {expected}.", "Change it, or remove it for the default.");
}
