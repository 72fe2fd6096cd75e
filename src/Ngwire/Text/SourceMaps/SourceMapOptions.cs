namespace Ngwire;

/// <summary>Where a source map goes, and what it builds on. Paths are absolute, or relative to the current folder.</summary>
public sealed record SourceMapOptions
{
    /// <summary>Where the code will be saved. Without it, the code is taken to land in the current folder.</summary>
    public string? OutputPath { get; init; }

    /// <summary>Where the map will be saved. Without it, the map is written inline.</summary>
    public string? MapPath { get; init; }

    /// <summary>The map's <c>sourceRoot</c>. It stands for the current folder: sources are then named from there.</summary>
    public string? SourceRoot { get; init; }

    /// <summary>The input's own map, as JSON. Without it, its <c>sourceMappingURL</c> comment is followed, also to a file.</summary>
    public string? InputMap { get; init; }
}
