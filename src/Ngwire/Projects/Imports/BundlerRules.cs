using System.Text.RegularExpressions;

namespace Ngwire.Projects;

/// <summary>What a bundler's own configuration says about imports. An empty list leaves the usual rule in place.</summary>
internal sealed record BundlerRules
{
    public static BundlerRules None { get; } = new();

    /// <summary>The folder that <c>/src/app.js</c> starts from.</summary>
    public string? Root { get; init; }

    /// <summary>In the order in which they are tried.</summary>
    public IReadOnlyList<BundlerAlias> Aliases { get; init; } = [];

    /// <summary>Where a bare name is looked for. A relative one is looked for in the importer's folder and each one above.</summary>
    public IReadOnlyList<string> ModuleFolders { get; init; } = [];

    public IReadOnlyList<string> Extensions { get; init; } = [];

    /// <summary>The conditions of <c>exports</c> and <c>imports</c> that hold, besides <c>import</c> or <c>require</c>.</summary>
    public IReadOnlyList<string> Conditions { get; init; } = [];

    public IReadOnlyList<string> MainFields { get; init; } = [];
}

/// <summary>Replaces an import's text with another, which is then resolved.</summary>
/// <param name="Name">Covers <c>NAME</c> and <c>NAME/...</c>, or has one <c>*</c>. With <c>$</c> at its end it covers only itself.</param>
/// <param name="Targets">Tried in turn. With none, the bundler leaves the module out.</param>
internal sealed record BundlerAlias(string Name, IReadOnlyList<string> Targets)
{
    /// <summary>Counts in place of the name. A target may then refer to its groups.</summary>
    public Regex? Pattern { get; init; }

    /// <summary>Null if the alias does not cover the import.</summary>
    public IEnumerable<string>? Apply(string specifier)
    {
        if (Pattern is not null)
        {
            return Pattern.IsMatch(specifier) ? Targets.Select(target => Pattern.Replace(specifier, target, count: 1)) : null;
        }

        if (Name.EndsWith('$') || Name.Contains('*'))
        {
            return StarPatterns.Match(Name.TrimEnd('$'), specifier) is { } star
                ? Targets.Select(target => target.Replace("*", star, StringComparison.Ordinal))
                : null;
        }

        return Rest(Name, specifier) is { } rest ? Targets.Select(target => rest == "" ? target : target.TrimEnd('/') + rest) : null;
    }

    /// <summary>What follows the name in the import: nothing, or a slash and more. Null if the import does not start with it.</summary>
    public static string? Rest(string name, string specifier)
    {
        var stem = name.AsSpan().TrimEnd('/');
        var isBelow = specifier.AsSpan().StartsWith(stem) && specifier.AsSpan(stem.Length) is ['/', ..];
        return specifier == name ? "" : isBelow ? specifier[stem.Length..] : null;
    }
}
