using Ngwire.Angular;

namespace Ngwire.Check;

/// <summary>One name that the code registers.</summary>
/// <param name="Name">As it is registered: <c>upper</c> for the filter whose service is <c>upperFilter</c>.</param>
/// <param name="Place">Where the name stands.</param>
/// <param name="Match">The call.</param>
/// <param name="Module">Null if it is not known.</param>
/// <param name="Consumers">The functions that belong to it; none if a helper registers many names with one call.</param>
internal sealed record Definition(string Name, Place Place, SiteMatch Match, string? Module, IReadOnlyList<Consumer> Consumers)
{
    public string Kind => Match.Site.Registers!;

    /// <summary>The name under which the injector has it; null for a controller.</summary>
    public string? Service => SuffixOf(Kind) is { } suffix ? Name + suffix : null;

    /// <summary>Whether the call registers this name for sure, and no other.</summary>
    public bool IsCertain { get; init; }

    public static string? SuffixOf(string kind) => kind switch
    {
        "controller" => null,
        "filter" => "Filter",
        "directive" or "component" => "Directive",
        "animation" => "-animation",
        _ => "",
    };
}
