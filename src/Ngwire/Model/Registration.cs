using Acornima.Ast;

namespace Ngwire.Model;

/// <summary>One name that the code registers.</summary>
/// <param name="Name">As it is registered: <c>upper</c> for the filter whose service is <c>upperFilter</c>.</param>
/// <param name="Place">Where the name stands.</param>
/// <param name="Site">The call.</param>
/// <param name="Consumers">The functions that belong to it; none if a helper registers many names with one call.</param>
internal sealed record Registration(string Name, Place Place, SiteCall Site, IReadOnlyList<Consumer> Consumers)
{
    public string Kind => Site.Row.Registers!;

    /// <summary>Null if it is not known.</summary>
    public string? Module => Site.Module;

    /// <summary>The name under which the injector has it; null for a controller.</summary>
    public string? Service => SuffixOf(Kind) is { } suffix ? Name + suffix : null;

    /// <summary>Whether the call registers this name for sure, and no other.</summary>
    public bool IsCertain { get; init; }

    /// <summary>The argument after the name.</summary>
    public Place? Value { get; init; }

    /// <summary>The one function, object or array that <see cref="Value"/> names. Looked for only if the name has a rival.</summary>
    public Node? ValueDefinition { get; init; }

    public static string? SuffixOf(string kind) => kind switch
    {
        "controller" => null,
        "filter" => "Filter",
        "directive" or "component" => "Directive",
        "animation" => "-animation",
        _ => "",
    };
}
