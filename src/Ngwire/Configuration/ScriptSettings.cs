using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>
/// The two flags that run users' code. They have no keys, so that a folder's settings file cannot make ngwire run anything.
/// </summary>
internal static class ScriptSettings
{
    public static readonly ListSetting Plugins = new(null, "Run an ng-annotate plugin.", "--plugin")
    {
        Placeholder = "file",
        IsPath = true,
        Details = "See [Plugins](matching.md#plugins).",
    };

    public static readonly SwitchSetting Dynamic = new(null, "Also run the scripts, to see what they register.", "--dynamic", "-d")
    {
        Details = "See [Dynamic mode](matching.md#dynamic-mode).",
    };

    public static IReadOnlyList<Setting> All => [Plugins, Dynamic];
}
