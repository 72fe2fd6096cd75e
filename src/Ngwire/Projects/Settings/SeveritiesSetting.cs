using System.Text.Json;
using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>A severity for each code, in a file only. Null stands for <c>"off"</c>.</summary>
internal sealed class SeveritiesSetting(string key, string summary, IReadOnlyList<string> codes)
    : Setting<IReadOnlyDictionary<string, Severity?>>(key, summary, [])
{
    public static IReadOnlyList<string> Levels { get; } = ["error", "warning", "info", "off"];

    public IReadOnlyList<string> Codes { get; } = codes;

    public override IReadOnlyDictionary<string, Severity?> Default => new Dictionary<string, Severity?>();

    public override IReadOnlyDictionary<string, Severity?> FromJson(JsonItem value) => value.Kind == JsonValueKind.Object
        ? value.Members.Where(member => member.Value.Kind != JsonValueKind.Null).ToDictionary(member => Code(member.Key), member => Level(member.Value))
        : throw value.Mismatch("an object such as { \"redefined\": \"warning\" }");

    /// <summary>What one of <see cref="Levels"/> stands for.</summary>
    public static Severity? LevelOf(string level) => level switch
    {
        "error" => Severity.Error,
        "warning" => Severity.Warning,
        "info" => Severity.Info,
        _ => null,
    };

    private static Severity? Level(JsonItem value) =>
        Levels.Contains(value.Text) ? LevelOf(value.Text) : throw value.Mismatch("\"error\", \"warning\", \"info\" or \"off\"");

    private string Code(JsonItem name) =>
        Codes.Contains(name.Text) ? name.Text : throw name.Refuse($"There is no finding `{name.Text}`.", Spelling.Suggest(name.Text, Codes, "codes"));
}
