using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>The flags and keys of <c>why</c>.</summary>
internal static class WhySettings
{
    public static readonly TextSetting At = new(null, "The function to explain: `FILE:LINE`, its name or its service's name.", "--at")
    {
        Placeholder = "place",
        Details = "A line picks the functions that start on it, or else the one around it.",
    };

    public static IReadOnlyList<Setting> All => [At, .. CheckSettings.App];
}
