using System.Text.RegularExpressions;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

/// <summary>The flags and keys that make <see cref="MatchOptions"/>, for every command that asks what is injected. None runs code.</summary>
internal static class MatchSettings
{
    public static readonly NamePatternsSetting Names = new("matchNames", "Take functions and classes whose name matches for injected.", "--match-name")
    {
        Placeholder = "pattern",
    };

    public static readonly SitesSetting Sites = new("sites", "Calls that hand functions to the injector, beyond the built-in ones.");

    public static readonly ListSetting Macros = new("macros", "Take NAME(function ...) for the array form.", "--macro") { Placeholder = "name" };

    public static IReadOnlyList<Setting> All => [Names, Sites, Macros];

    public static MatchOptions Read(Call call) => call.Get(Macros).FirstOrDefault(name => !InjectionSite.IsName(name)) is { } wrong
        ? throw call.Refuse(Macros, $"`{wrong}` cannot be a macro's name.", "Give a plain identifier, such as `DI`.")
        : new() { Names = call.Get(Names), Sites = call.Get(Sites), Macros = call.Get(Macros) };

    /// <summary>The error for a name pattern that timed out in the analysis.</summary>
    public static StopException Refuse(RegexMatchTimeoutException timeout, Call call) =>
        Patterns.TooSlow(timeout, (message, help) => call.Refuse(Names, message, help));
}
