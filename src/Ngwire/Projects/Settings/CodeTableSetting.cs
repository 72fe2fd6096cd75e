using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>Templates of code by name. It is a key only.</summary>
internal sealed class CodeTableSetting(string key, string summary) : Setting<IReadOnlyDictionary<string, string>>(key, summary, [])
{
    public override IReadOnlyDictionary<string, string> Default => new Dictionary<string, string>();

    public override IReadOnlyDictionary<string, string> FromJson(JsonItem value) => value.Kind == JsonValueKind.Object
        ? value.Members.ToDictionary(
            member => member.Key.Text,
            member => member.Value.Kind == JsonValueKind.String ? member.Value.Text : throw member.Value.Mismatch("code, as a string"))
        : throw value.Mismatch("an object");
}
