using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys of <c>build</c>. Each step also obeys its own command's section of the settings file.</summary>
internal static class BuildSettings
{
    public static readonly TextSetting Output =
        new("output", "Write the bundle to this file or, for a page, the site to this folder.", "--output", "-o")
        {
            Placeholder = "path",
            IsPath = true,
            Details = "A bundle's source map is `FILE.map`.",
        };

    public static readonly TextSetting Minifier =
        new("minifier", "The minifier: `nuglify` (embedded, the default), `esbuild`, `terser` or `none`.", "--minifier")
        {
            Placeholder = "name",
            Choices = ["nuglify", "esbuild", "terser", "none"],
        };

    public static readonly TextSetting Coffee =
        new("coffee", "The CoffeeScript compiler, instead of the one in `node_modules/.bin` or on the PATH.", "--coffee")
        {
            Placeholder = "path",
            IsPath = true,
        };

    public static readonly SwitchSetting Bare =
        new("bare", "Compile CoffeeScript without its wrapper, so that top-level names are global.", "--bare");

    public static readonly SwitchSetting SkipCheck = new("skipCheck", "Do not look for injection faults.", "--skip-check")
    {
        Details = "Otherwise the [findings](findings.md) of `check` are printed.",
    };

    public static readonly SwitchSetting Watch = new(null, "Build again whenever an input changes.", "--watch");

    public static IReadOnlyList<Setting> All =>
    [
        Output, .. InputSettings.All, RegisterSettings.Module, RegisterSettings.ByFileName, RegisterSettings.IgnoreTags,
        .. TemplateSettings.Naming, ScriptSettings.Plugins, Minifier, Coffee, Bare, SkipCheck, Watch,
    ];
}
