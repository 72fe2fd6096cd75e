using System.Text.RegularExpressions;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Tests.Configuration;

/// <summary>Writes the tables in the docs that follow a comment such as <c>&lt;!-- generated: flags annotate --&gt;</c>.</summary>
internal static partial class SettingTables
{
    /// <summary>The flags that several commands share have tables of their own.</summary>
    private static readonly Dictionary<string, IReadOnlyList<Setting>> Shared = new()
    {
        ["input"] = [.. InputSettings.All, InputSettings.Config],
        ["output"] = OutputSettings.All,
        ["maps"] = MapSettings.All,
    };

    [GeneratedRegex(@"(?<comment><!-- generated: (?<kind>\w+) (?<name>\w+) -->\n)(\|.*\n)*")]
    private static partial Regex Table { get; }

    /// <summary>A setting stands in the first table of a page that has it.</summary>
    public static string Fill(string page)
    {
        HashSet<Setting> listed = [.. ClassifySettings.ByType];
        IEnumerable<Setting> Unlisted(string name) => Sections.All.Single(section => section.Name == name).Settings.Where(listed.Add);
        return Table.Replace(page, table => table.Groups["comment"].Value + (table.Groups["kind"].Value, table.Groups["name"].Value) switch
        {
            ("flags", "types") => ByType(setting => setting.Flags[0]),
            ("keys", "types") => ByType(setting => setting.Key!),
            ("keys", "node") => NodeKeys(),
            ("flags", var name) => Flags(Shared.GetValueOrDefault(name) ?? Unlisted(name).Except(Shared.Values.SelectMany(all => all))),
            (_, var name) => Keys(Unlisted(name)),
        });
    }

    private static string Flags(IEnumerable<Setting> settings) => Rows(["Flag", "Effect"],
        from setting in settings
        where setting.Flags.Length > 0
        let value = setting.Placeholder is null ? "" : " " + setting.Placeholder.ToUpperInvariant()
        let repeats = setting.Arity == FlagArity.Repeated ? "Repeatable." : null
        let flags = string.Join(", ", setting.Flags.Select(flag => $"`{flag}{value}`"))
        select new[] { flags, Sentences(setting.Summary, setting.Details, repeats) });

    private static string Keys(IEnumerable<Setting> settings) => Rows(["Key", "Value", "Flag or meaning"],
        from setting in settings
        where setting.Key is not null
        let meaning = setting.Flags is [var flag, ..] ? $"`{flag}`" : Sentences(setting.Summary, setting.Details)
        select new[] { $"`{setting.Key}`", ValueOf(setting), meaning });

    private static string ByType(Func<Setting, string> name) => Rows(
        ["[Format](classify.md#names)", "Text before the name", "Text after it"],
        ClassifySettings.ByType.Select(setting => $"`{name(setting)}`").Chunk(3));

    private static string NodeKeys() => Rows(["Job", "Keys"], NodeTypes.Jobs.Select(job =>
        new[] { $"`{job.Name}`", string.Join(", ", job.Settings.Except(ClassifySettings.ByType).Select(setting => $"`{setting.Key}`")) }));

    private static string ValueOf(Setting setting) => setting switch
    {
        SwitchSetting => "switch",
        CountSetting => "number",
        TextSetting { Choices: { } choices } => Either(choices),
        TextSetting text => text.IsPath ? "path" : "string",
        ListSetting { IsPath: true } => "list of files, folders and globs",
        ListSetting list => $"list of {(list.Placeholder is null or "text" ? "string" : list.Placeholder)}s",
        RenameSetting => """object, such as `{ "old": "new" }`""",
        AliasSetting => """object, such as `{ "@app": "src/app" }`""",
        CodeTableSetting => "object of code",
        SeveritiesSetting => $"object from codes to {Either(SeveritiesSetting.Levels)}",
        NamePatternsSetting => """list of [`{ "files", "names" }`](matching.md#name-patterns)""",
        SitesSetting => """list of `{ "call", "argument", "property" }`""",
        _ => throw new NotSupportedException($"{setting.GetType().Name} has no description yet."),
    };

    private static string Either(IReadOnlyList<string> choices) =>
        $"{string.Join(", ", choices.SkipLast(1).Select(choice => $"`\"{choice}\"`"))} or `\"{choices[^1]}\"`";

    private static string Sentences(params string?[] parts) => string.Join(' ', parts.OfType<string>());

    private static string Rows(string[] head, IEnumerable<string[]> rows) =>
        Row(head) + string.Concat(head.Select(_ => "|---")) + "|\n" + string.Concat(rows.Select(Row));

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |\n";
}
