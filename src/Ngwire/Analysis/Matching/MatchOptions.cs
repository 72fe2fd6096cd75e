namespace Ngwire;

/// <summary>What counts as injected, beyond what the analysis finds by itself. Each entry only adds functions.</summary>
public sealed record MatchOptions
{
    /// <summary>Functions and classes that are injected because of their names.</summary>
    public IReadOnlyList<NamePattern> Names { get; init; } = [];

    /// <summary>Calls that hand functions to the injector, such as those of an in-house framework.</summary>
    public IReadOnlyList<InjectionSite> Sites { get; init; } = [];

    /// <summary>With the name <c>DI</c>, <c>DI(function (a) {})</c> becomes the array form, unless its file declares <c>DI</c>.</summary>
    public IReadOnlyList<string> Macros { get; init; } = [];

    /// <summary>Code that picks functions. Each runs once for each analysis, in this order.</summary>
    public IReadOnlyList<FunctionMatcher> Matchers { get; init; } = [];
}
