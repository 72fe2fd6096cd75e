using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Tests.Configuration;

/// <summary>Writes the TypeScript types of the settings that Node takes.</summary>
internal static class NodeTypes
{
    public static IReadOnlyList<(string Name, string Type, IReadOnlyList<Setting> Settings)> Jobs { get; } =
    [
        ("annotate", "AnnotateSettings", AnnotateSettings.Options),
        ("check", "CheckSettings", CheckSettings.Options),
        ("classify", "ClassifySettings", ClassifySettings.Options),
        ("register", "RegisterSettings", RegisterSettings.Options),
        ("templates", "TemplateSettings", TemplateSettings.Options),
    ];

    public static string Write() => $"""
        // Generated from src/Ngwire/Configuration by `NGWIRE_UPDATE=1 dotnet test --filter Reference`.

        export type OneOrMany<T> = T | T[];

        export type NamedType =
          {Union(ClassifyOptions.NamedTypes, "\n  | ")};

        export type NameFormat =
          {Union(ClassifyOptions.Formats, "\n  | ")};

        {string.Join('\n', Jobs.Select(job => Interface(job.Name, job.Type, job.Settings)))}
        """.ReplaceLineEndings("\n");

    private static string Interface(string section, string type, IReadOnlyList<Setting> settings) =>
        $"/** The keys mean what they mean in the `{section}` section of `ngwire.json`. */\nexport interface {type} {{\n"
        + string.Concat(settings.Select(setting => $"  /** {setting.Summary} */\n  {setting.Key}?: {TypeOf(setting)};\n")) + "}\n";

    private static string TypeOf(Setting setting) => setting switch
    {
        SwitchSetting => "boolean",
        TextSetting { Choices: { } choices } => choices.SequenceEqual(ClassifyOptions.Formats) ? "NameFormat" : Union(choices, " | "),
        TextSetting text => text.AcceptsFalse ? "string | false" : "string",
        ListSetting => "OneOrMany<string>",
        NamePatternsSetting => "OneOrMany<string | { names: OneOrMany<string>; files?: OneOrMany<string> }>",
        Setting<IReadOnlyDictionary<string, string>> => "Record<string, string>",
        SeveritiesSetting => $"Record<string, {Union(SeveritiesSetting.Levels, " | ")}>",
        SitesSetting => "OneOrMany<{ call: string; argument: number; property?: OneOrMany<string> }>",
        _ => throw new NotSupportedException($"{setting.GetType().Name} has no type in Node yet."),
    };

    private static string Union(IEnumerable<string> choices, string separator) =>
        string.Join(separator, choices.Select(text => $"'{text}'"));
}
