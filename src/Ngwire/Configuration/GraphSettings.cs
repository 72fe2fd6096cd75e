using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys of <c>graph</c>.</summary>
internal static class GraphSettings
{
    public static readonly TextSetting Format = new("format", "How to draw it: `mermaid` (the default), `dot` or `json`.", "--format")
    {
        Placeholder = "name",
        Choices = ["mermaid", "dot", "json"],
    };

    public static readonly TextSetting Focus = new("focus", "Show only what this service or module needs, and what needs it.", "--focus")
    {
        Placeholder = "name",
        Details = "A controller, a directive or a filter will do too.",
    };

    public static readonly SwitchSetting ModulesOnly = new("modulesOnly", "Show the modules without their content.", "--modules-only");

    public static readonly CountSetting Depth = new("depth", "Show only what is at most this many steps away.", "--depth")
    {
        Placeholder = "steps",
        Details = "Steps count from `--focus`, or else from the nodes that nothing depends on.",
    };

    public static readonly SwitchSetting HideBuiltIn =
        new("hideBuiltIn", "Leave out the services and modules of AngularJS and of libraries.", "--hide-built-in");

    public static IReadOnlyList<Setting> All => [.. CheckSettings.App, Format, Focus, Depth, ModulesOnly, HideBuiltIn];
}
