using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

/// <summary>The flags and keys that make <see cref="AnnotateOptions"/>. Flags that ng-annotate has keep its spelling.</summary>
internal static class AnnotateSettings
{
    public static readonly SwitchSetting Add = new(null, "Add missing annotations. This is the default.", "--add", "-a");

    public static readonly SwitchSetting Remove = new(null, "Remove annotations. With --add, rebuild them.", "--remove", "-r");

    public static readonly TextSetting Mode = new("mode", "Whether to add, remove or rebuild annotations.")
    {
        Choices = ["add", "remove", "rebuild"],
    };

    public static readonly SwitchSetting Force =
        new("force", "Remove or rebuild an annotation even if the parameters cannot restore its names.", "--force");

    public static readonly SwitchSetting ExplicitOnly = new("explicitOnly", "Annotate only marked functions.", "--explicit-only");

    public static readonly SwitchSetting SingleQuotes =
        new("singleQuotes", "Write '$http' instead of \"$http\".", "--single_quotes", "--single-quotes");

    public static readonly TextSetting Regexp =
        new("regexp", "Take receiver.controller(...) for a registration only if the receiver matches.", "--regexp")
        {
            Placeholder = "pattern",
        };

    public static readonly RenameSetting Rename = new("rename", "Rename services in registrations and annotations.", "--rename")
    {
        Placeholder = "\"old new ...\"",
    };

    public static readonly ListSetting Enable = new("enable", "Also annotate for an optional library.", "--enable")
    {
        Placeholder = "name",
        Choices = AnnotateOptions.OptionalLibraries,
    };

    public static readonly SwitchSetting List = new(null, "List the optional libraries.", "--list");

    public static readonly SwitchSetting Stats = new("stats", "Print counts and the time taken on standard error.", "--stats");

    public static IReadOnlyList<Setting> All =>
        [Add, Remove, Mode, Force, ExplicitOnly, SingleQuotes, Regexp, Rename, ProjectSettings.Alias, .. MatchSettings.All, Enable, List, Stats];

    public static AnnotateOptions Read(Call call) => new()
    {
        Mode = ModeOf(call),
        Force = call.Get(Force),
        ExplicitOnly = call.Get(ExplicitOnly),
        SingleQuotes = call.Get(SingleQuotes),
        ModulePattern = call.Get(Regexp) is { Length: > 0 } pattern ? Patterns.Compile(pattern, (message, help) => call.Refuse(Regexp, message, help)) : null,
        Rename = call.Get(Rename),
        Aliases = call.Get(ProjectSettings.Alias),
        Enable = call.Get(Enable),
        Matching = MatchSettings.Read(call),
    };

    private static AnnotateMode ModeOf(Call call) => (call.Get(Add), call.Get(Remove), call.Get(Mode)) switch
    {
        (true, true, _) or (false, false, "rebuild") => AnnotateMode.Rebuild,
        (false, true, _) or (false, false, "remove") => AnnotateMode.Remove,
        _ => AnnotateMode.Add,
    };
}
