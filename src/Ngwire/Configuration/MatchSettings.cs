using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>
/// The flags and keys that make <see cref="MatchOptions"/>, for every command that asks what is injected. None runs code.
/// </summary>
internal static class MatchSettings
{
    public static readonly NamePatternsSetting Names =
        new("matchNames", "Treat functions and classes with a matching name as injected.", "--match-name")
        {
            Placeholder = "pattern",
            Details = "See [Name patterns](matching.md#name-patterns).",
        };

    public static readonly SitesSetting Sites =
        new("sites", "More calls that hand functions to the injector. `argument` counts from 1.")
        {
            Details = "See [Own sites](matching.md#own-sites).",
        };

    public static readonly ListSetting Macros = new("macros", "Turn `NAME(function ...)` into an annotation array.", "--macro")
    {
        Placeholder = "name",
        Details = "See [Macros](matching.md#macro-and-marker-parameter).",
    };

    public static IReadOnlyList<Setting> All => [Names, Sites, Macros];

    public static MatchOptions Read(SettingValues values) =>
        values.Get(Macros).FirstOrDefault(name => !InjectionSite.IsName(name)) is { } wrong && !values.Tolerates(Macros)
            ? throw values.Refuse(Macros, $"`{wrong}` cannot be a macro's name.", "Give a plain identifier, such as `DI`.")
            : new() { Names = values.Get(Names), Sites = values.Get(Sites), Macros = values.Get(Macros) };
}
