using System.Text.RegularExpressions;
using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys that make <see cref="AnnotateOptions"/>. Flags that ng-annotate has keep its spelling.</summary>
internal static class AnnotateSettings
{
    public static readonly SwitchSetting Add = new(null, "Add missing annotations. This is the default.", "--add", "-a");

    public static readonly SwitchSetting Remove = new(null, "Remove annotations. With `--add`, rebuild them.", "--remove", "-r");

    public static readonly SwitchSetting StripMarkers =
        new(null, "Remove the `ngInject` markers that ngwire does not need. Add no annotation.", "--strip-markers")
        {
            Details = "See [Drop the markers](../guides/drop-the-markers.md).",
        };

    public static readonly TextSetting Mode = new("mode", "Whether to `add` (the default), `remove` or `rebuild` annotations.")
    {
        Choices = ["add", "remove", "rebuild"],
        Details = "The flags are `-a`, `-r` and `-ar`.",
    };

    public static readonly SwitchSetting Force =
        new("force", "Remove or rebuild an annotation even if the parameters cannot restore its names.", "--force");

    public static readonly SwitchSetting ExplicitOnly = new("explicitOnly", "Annotate only marked functions.", "--explicit-only")
    {
        Details = "See [Markers](annotate.md#markers).",
    };

    public static readonly SwitchSetting NoSignatures =
        new("noSignatures", "Do not guess from parameter names that a function is injected.", "--no-signatures")
        {
            Details = "See [Signatures](annotate.md#signatures).",
        };

    public static readonly SwitchSetting SingleQuotes =
        new("singleQuotes", "Write `'$http'` instead of `\"$http\"`.", "--single_quotes", "--single-quotes");

    public static readonly TextSetting Regexp =
        new("regexp", "Treat `x.controller(...)` and the like as a registration only if `x` matches.", "--regexp")
        {
            Placeholder = "pattern",
            IsPattern = true,
            Details = "`'^$'` leaves only chains that start at `angular.module(...)`. "
                + "The pattern is a .NET regular expression in ECMAScript mode.",
        };

    public static readonly RenameSetting Rename = new("rename", "Rename services in registrations and annotations.", "--rename")
    {
        Placeholder = "\"old new ...\"",
    };

    public static readonly AliasSetting Alias = new("alias", "Resolve imports of a name to a folder or file.", "--alias")
    {
        Placeholder = "name=path",
        Details = "It covers `NAME` and `NAME/...`, as a bundler's alias does. See [Projects](projects.md#resolution).",
    };

    public static readonly ListSetting Enable = new("enable", "Also annotate for an optional library.", "--enable")
    {
        Placeholder = "name",
        Choices = AnnotateOptions.OptionalLibraries,
    };

    public static readonly SwitchSetting List = new(null, "List the names that `--enable` accepts.", "--list");

    public static readonly SwitchSetting Stats = new("stats", "Print counts and the time taken on standard error.", "--stats");

    /// <summary>What makes the library's options, and so what Node takes.</summary>
    public static IReadOnlyList<Setting> Options =>
        [Mode, Force, ExplicitOnly, NoSignatures, SingleQuotes, Regexp, Rename, Alias, .. MatchSettings.All, Enable];

    public static IReadOnlyList<Setting> All => [Add, Remove, StripMarkers, .. Options, List, Stats];

    public static AnnotateOptions Read(SettingValues values) => new()
    {
        Mode = ModeOf(values),
        Force = values.Get(Force),
        ExplicitOnly = values.Get(ExplicitOnly),
        NoSignatures = values.Get(NoSignatures),
        SingleQuotes = values.Get(SingleQuotes),
        ModulePattern = values.Get(Regexp) is { Length: > 0 } pattern
            ? Patterns.Compile(pattern, (message, help) => values.Refuse(Regexp, message, help))
            : null,
        Rename = values.Get(Rename),
        Aliases = values.Get(Alias),
        Enable = values.Get(Enable),
        Matching = MatchSettings.Read(values),
    };

    /// <summary>The error for a pattern of these settings that timed out in the analysis.</summary>
    public static SettingsException TooSlow(RegexMatchTimeoutException timeout, SettingValues values) => values.Refuse(
        timeout.Pattern == values.Get(Regexp) ? Regexp : MatchSettings.Names,
        $"The pattern `{timeout.Pattern}` takes too long to match.",
        "Simplify it: a repetition inside a repetition is the usual cause.");

    private static AnnotateMode ModeOf(SettingValues values) => (values.Get(Add), values.Get(Remove), values.Get(Mode)) switch
    {
        (true, true, _) or (false, false, "rebuild") => AnnotateMode.Rebuild,
        (false, true, _) or (false, false, "remove") => AnnotateMode.Remove,
        _ => AnnotateMode.Add,
    };
}
