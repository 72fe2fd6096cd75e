using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

/// <summary>The settings of every command that follows imports.</summary>
internal static class ProjectSettings
{
    public static readonly AliasSetting Alias = new("alias", "Resolve imports of a name to a folder or file.", "--alias")
    {
        Placeholder = "name=path",
    };
}
