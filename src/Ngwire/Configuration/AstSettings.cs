using Ngwire.CoffeeScript;
using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys of <c>ast</c>.</summary>
internal static class AstSettings
{
    public static readonly SwitchSetting Json = new(null, "Print JSON.", "--json");

    public static readonly TextSetting Find = new(null, "List the nodes of one type, with their places.", "--find")
    {
        Placeholder = "type",
        Choices = CoffeeTree.NodeTypes,
    };

    public static IReadOnlyList<Setting> All => [.. InputSettings.All, Json, Find];
}
