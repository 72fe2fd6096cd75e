using Ngwire.Check;
using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys of <c>check</c>.</summary>
internal static class CheckSettings
{
    public static readonly ListSetting Libraries = new("lib", "Read vendor scripts for their modules and services alone.", "--lib")
    {
        Placeholder = "path",
        IsPath = true,
        Details = "It takes a file, a folder or a glob. `--exclude` does not apply to it.",
    };

    public static readonly TextSetting Format =
        new("format", "How to print the findings: `text` (the default), `json`, `sarif` or `msbuild`.", "--format")
        {
            Placeholder = "name",
            Choices = ["text", "json", "sarif", "msbuild"],
            Details = "`text` goes to standard error, and the others to standard output.",
        };

    public static readonly ListSetting Ignore = new("ignore", "Leave out the findings with this code.", "--ignore")
    {
        Placeholder = "code",
        Choices = Codes,
        Details = "[Findings](findings.md) lists the codes.",
    };

    public static readonly SeveritiesSetting Severities = new("severity", "The severity of each kind of finding, by its code.", Codes);

    /// <summary>What describes an app, for every command that reads one as <c>annotate</c> would see it.</summary>
    public static IReadOnlyList<Setting> App =>
    [
        .. InputSettings.All, Libraries, AnnotateSettings.Regexp, AnnotateSettings.Alias, .. MatchSettings.All, AnnotateSettings.Enable,
        ScriptSettings.Plugins,
    ];

    public static IReadOnlyList<Setting> All => [.. App, Format, Ignore, Severities];

    private static IReadOnlyList<string> Codes => [.. Rule.All.Select(rule => rule.Code)];

    /// <summary>The codes that are left out or turned off.</summary>
    public static List<string> Ignored(SettingValues values) =>
        [.. values.Get(Ignore), .. values.Get(Severities).Where(pair => pair.Value is null).Select(pair => pair.Key)];
}
