using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;

namespace Ngwire.Cli.Settings;

/// <summary>Templates of code by name. It is a key only.</summary>
internal sealed class CodeTableSetting(string key, string description) : Setting<IReadOnlyDictionary<string, string>>(key, description, [])
{
    public override IReadOnlyDictionary<string, string> Default => new Dictionary<string, string>();

    public override IReadOnlyDictionary<string, string> FromWords(string[] words) => throw new UnreachableException();

    public override IReadOnlyDictionary<string, string> FromJson(JsonItem value) => value.Kind == JsonValueKind.Object
        ? value.Members.ToDictionary(
            member => member.Key.Text,
            member => member.Value.Kind == JsonValueKind.String ? member.Value.Text : throw member.Value.Mismatch("code, as a string"))
        : throw value.Mismatch("an object");

    protected override Option CreateOption(string name, string[] aliases) => throw new UnreachableException();
}
