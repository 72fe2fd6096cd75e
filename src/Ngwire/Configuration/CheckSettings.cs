using Ngwire.Check;
using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys of <c>check</c>.</summary>
internal static class CheckSettings
{
    public static readonly ListSetting Libraries = new("lib", "Learn names from these vendor scripts, without checking them.", "--lib")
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

    public static readonly SwitchSetting TrustMarkers =
        new("trustMarkers", "Count a marker as an annotation, so that only a missing marker is reported.", "--trust-markers")
        {
            Details = "For a build that annotates only marked functions.",
        };

    /// <summary>What describes an app, for every command that reads one as <c>annotate</c> would see it.</summary>
    public static IReadOnlyList<Setting> App =>
    [
        .. InputSettings.All, Libraries, AnnotateSettings.Regexp, AnnotateSettings.Alias, .. MatchSettings.All, AnnotateSettings.Enable,
        ScriptSettings.Plugins,
    ];

    public static IReadOnlyList<Setting> All => [.. App, Format, Ignore, Severities, TrustMarkers];

    /// <summary>What Node takes.</summary>
    public static IReadOnlyList<Setting> Options =>
        [Ignore, Severities, TrustMarkers, AnnotateSettings.Regexp, AnnotateSettings.Alias, .. MatchSettings.All, AnnotateSettings.Enable];

    private static IReadOnlyList<string> Codes => [.. Rule.All.Select(rule => rule.Code)];

    /// <summary>Adds the settings that pick and rank the findings.</summary>
    public static CheckOptions Read(SettingValues values, CheckOptions app) => app with
    {
        Ignore = Ignored(values),
        Severities = values.Get(Severities).Where(pair => pair.Value is not null).ToDictionary(pair => pair.Key, pair => pair.Value!.Value),
        TrustMarkers = values.Get(TrustMarkers),
    };

    /// <summary>The codes that are left out or turned off.</summary>
    public static List<string> Ignored(SettingValues values) =>
        [.. values.Get(Ignore), .. values.Get(Severities).Where(pair => pair.Value is null).Select(pair => pair.Key)];
}
