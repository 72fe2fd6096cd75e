namespace Ngwire.Build;

internal enum MinifierKind
{
    NUglify,
    Esbuild,
    Terser,
    None,
}

/// <summary>Settings for <see cref="Builder"/>.</summary>
/// <param name="OutputPath">Where the bundle or the page will be saved. Maps are made for that folder.</param>
internal sealed record BuildOptions(string OutputPath)
{
    public ClassifyOptions Classify { get; init; } = new();

    public RegisterOptions Register { get; init; } = new();

    public AnnotateOptions Annotate { get; init; } = new();

    public TemplateOptions Templates { get; init; } = new();

    /// <summary>Null to skip the check.</summary>
    public CheckOptions? Check { get; init; } = new();

    public MinifierKind Minifier { get; init; }

    /// <summary>The CoffeeScript compiler, if it is not to be searched for.</summary>
    public string? Coffee { get; init; }

    /// <summary>Whether compiled CoffeeScript goes without its wrapper, so that its top-level names are global.</summary>
    public bool Bare { get; init; }

    public string MapPath => OutputPath + ".map";
}
