using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Tests.Configuration;

/// <summary>Writes the JSON schema of ngwire.json.</summary>
internal static class Schema
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write() => Root().ToJsonString(Layout) + "\n";

    private static JsonObject Root()
    {
        var sections = new JsonObject { [SettingsFile.SchemaKey] = new JsonObject { ["type"] = "string" } };
        foreach (var command in Sections.All)
        {
            var keys = command.Settings.Where(setting => setting.Key is not null)
                .Select(setting => KeyValuePair.Create<string, JsonNode?>(setting.Key!, SchemaOf(setting)));
            sections[command.Name] = ClosedObject(command.Description, new JsonObject(keys));
        }

        var root = ClosedObject("Settings for ngwire, with a section for each command.", sections);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", SettingsFile.Name);
        return root;
    }

    private static JsonObject ClosedObject(string description, JsonObject properties) =>
        new() { ["description"] = description, ["type"] = "object", ["additionalProperties"] = false, ["properties"] = properties };

    private static JsonObject SchemaOf(Setting setting)
    {
        JsonObject schema = setting switch
        {
            SwitchSetting => new() { ["type"] = "boolean" },
            CountSetting => new() { ["type"] = "integer", ["minimum"] = 1 },
            TextSetting text => OneOf(text.Choices),
            ListSetting list => Strings(list.Choices),
            RenameSetting or AliasSetting or CodeTableSetting => new() { ["type"] = "object", ["additionalProperties"] = OneOf(null) },
            SeveritiesSetting severities => new()
            {
                ["type"] = "object",
                ["propertyNames"] = OneOf(severities.Codes),
                ["additionalProperties"] = OneOf(SeveritiesSetting.Levels),
            },
            NamePatternsSetting => Rows(["names"], new() { ["files"] = Strings(null), ["names"] = Strings(null) }),
            SitesSetting => Rows(["call", "argument"], new()
            {
                ["call"] = OneOf(null),
                ["argument"] = new JsonObject { ["type"] = "integer", ["minimum"] = 1 },
                ["property"] = Strings(null),
            }),
            _ => throw new NotSupportedException($"{setting.GetType().Name} has no schema yet."),
        };
        schema.Insert(0, "description", setting.Description);
        return schema;
    }

    private static JsonObject Strings(IReadOnlyList<string>? choices) =>
        new() { ["anyOf"] = new JsonArray(new JsonObject { ["type"] = "array", ["items"] = OneOf(choices) }, OneOf(choices)) };

    private static JsonObject Rows(JsonArray required, JsonObject properties) => new()
    {
        ["type"] = "array",
        ["items"] = new JsonObject { ["type"] = "object", ["additionalProperties"] = false, ["required"] = required, ["properties"] = properties },
    };

    private static JsonObject OneOf(IReadOnlyList<string>? choices) => choices is null
        ? new() { ["type"] = "string" }
        : new() { ["enum"] = new JsonArray([.. choices.Select(choice => (JsonNode)choice)]) };
}
