using System.Text.RegularExpressions;
using Ngwire.Cli;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Tests.Configuration;

/// <summary>Writes what follows a comment in the docs such as <c>&lt;!-- generated: flags annotate --&gt;</c>.</summary>
internal static partial class SettingTables
{
    /// <summary>The flags that several commands share have tables of their own.</summary>
    private static readonly Dictionary<string, IReadOnlyList<Setting>> Shared = new()
    {
        ["input"] = [.. InputSettings.All, InputSettings.Config],
        ["output"] = OutputSettings.All,
        ["maps"] = MapSettings.All,
    };

    [GeneratedRegex(@"(?<comment><!-- generated: (?<kind>\w+) (?<name>\w+) -->\n)(```sh\n([^`].*\n)*```\n|(\|.*\n)*)")]
    private static partial Regex Table { get; }

    /// <summary>A setting is described in the first table of a page that has it, and only named in the later ones.</summary>
    public static string Fill(string page)
    {
        HashSet<Setting> listed = [];
        return Table.Replace(page, table => table.Groups["comment"].Value + (table.Groups["kind"].Value, table.Groups["name"].Value) switch
        {
            ("examples", var name) => $"```sh\n{string.Concat(Examples.LinesOf(name).Select(line => line + '\n'))}```\n",
            ("keys", "node") => NodeKeys(),
            (_, var name) => Flags(Shared.GetValueOrDefault(name) ?? OwnSettingsOf(name), listed),
        });
    }

    private static List<Setting> OwnSettingsOf(string command) =>
    [
        .. Sections.All.Single(section => section.Name == command).Settings
            .Except(Shared.Values.SelectMany(all => all)).Except(ClassifySettings.ByType),
    ];

    private static string Flags(IReadOnlyList<Setting> settings, HashSet<Setting> listed)
    {
        var repeated = settings.Where(listed.Contains).Select(setting => $"`{setting.Flags.FirstOrDefault() ?? setting.Key}`").ToList();
        var rows =
            from setting in settings.Where(listed.Add)
            let value = setting.Placeholder is null ? "" : " " + setting.Placeholder.ToUpperInvariant()
            let more = setting is { Arity: FlagArity.Repeated, Flags: [_, ..] } ? "…" : ""
            let flags = string.Join(", ", setting.Flags.Select(flag => $"`{flag}{value}`{more}"))
            select new[] { flags, KeyOf(setting), Sentences(setting.Summary, setting.Details) };
        string[][] last = repeated.Count == 0 ? [] : [[string.Join(", ", repeated), "", "As above."]];
        return Rows(["Flag", "Key", "Effect"], rows.Concat(last));
    }

    private static string KeyOf(Setting setting) =>
        setting.Key is null ? "" : ValueOf(setting) is { } value ? $"`{setting.Key}`: {value}" : $"`{setting.Key}`";

    private static string NodeKeys() => Rows(["Job", "Keys"], NodeTypes.Jobs.Select(job =>
        new[] { $"`{job.Name}`", string.Join(", ", job.Settings.Except(ClassifySettings.ByType).Select(setting => $"`{setting.Key}`")) }));

    /// <summary>Null where the flag shows what the key takes.</summary>
    private static string? ValueOf(Setting setting) => setting switch
    {
        SwitchSetting or TextSetting or ListSetting or CountSetting => null,
        RenameSetting => """`{ "old": "new" }`""",
        AliasSetting => """`{ "@app": "src/app" }`""",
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
