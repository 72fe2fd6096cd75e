namespace Ngwire;

/// <summary>Annotates one file by itself. <see cref="AnnotationProject"/> follows functions across files.</summary>
public static class Annotator
{
    /// <summary>Adds, removes or rebuilds the annotations of one file.</summary>
    /// <exception cref="ArgumentException">The options enable an unknown library.</exception>
    public static AnnotateResult Annotate(SourceFile file, AnnotateOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        return new AnnotationProject([file], options).Annotate(file.Path, cancellation);
    }
}
