namespace Ngwire.Build;

internal enum MinifierKind
{
    NUglify,
    Esbuild,
    Terser,
    None,
}

/// <summary>Settings for <see cref="Builder"/>.</summary>
/// <param name="OutputPath">Where the bundle will be saved. Its map goes beside it.</param>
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

/// <param name="Name">What it is cached under.</param>
/// <param name="File">The HTML.</param>
internal sealed record Template(string Name, SourceFile File);

/// <summary>The two files to save, and what went into them.</summary>
internal sealed record Bundle(string Code, string Map, int Registrations, int Annotations);
