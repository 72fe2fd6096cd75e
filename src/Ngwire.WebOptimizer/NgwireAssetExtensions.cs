using System.Diagnostics.CodeAnalysis;
using Ngwire;
using Ngwire.WebOptimizer;
using WebOptimizer;

// WebOptimizer's own steps stand in this namespace, so that a pipeline needs no using.
namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds ngwire to a WebOptimizer pipeline.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their receiver, as WebOptimizer's own do.")]
public static class NgwireAssetExtensions
{
    /// <summary>
    /// Annotates the asset's files as one project. The step goes before concatenating and minifying, wherever it stands in the chain.
    /// Findings are logged, and a file with an error is passed on as it is. One that nests too deeply fails the request.
    /// </summary>
    /// <param name="asset">A bundle of scripts.</param>
    /// <param name="options">How to annotate; null for the defaults.</param>
    /// <exception cref="ArgumentException">The options are not valid.</exception>
    public static IAsset AnnotateAngular(this IAsset asset, AnnotateOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(asset);
        asset.Processors.Insert(asset.Processors.TakeWhile(step => !JoinsOrMinifies(step)).Count(), new AnnotateStep(options ?? new()));
        return asset;
    }

    /// <summary>Annotates each asset on its own, before it is minified.</summary>
    /// <param name="assets">Scripts, such as those of <c>MinifyJsFiles</c>.</param>
    /// <param name="options">How to annotate; null for the defaults.</param>
    /// <exception cref="ArgumentException">The options are not valid.</exception>
    public static IEnumerable<IAsset> AnnotateAngular(this IEnumerable<IAsset> assets, AnnotateOptions? options = null) =>
        [.. assets.Select(asset => asset.AnnotateAngular(options))];

    // Both types are internal to WebOptimizer.
    private static bool JoinsOrMinifies(IProcessor step) =>
        step.GetType().FullName is "WebOptimizer.Concatenator" or "WebOptimizer.JavaScriptMinifier";
}
