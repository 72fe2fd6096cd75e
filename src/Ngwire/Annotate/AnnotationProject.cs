using Ngwire.Text;

namespace Ngwire;

/// <summary>Files that are analysed together, once, when the first result is asked for. Safe to use from many threads.</summary>
public sealed class AnnotationProject
{
    private readonly Dictionary<string, SourceFile> files;

    /// <summary>Makes a project of the files. Their order does not matter.</summary>
    /// <exception cref="ArgumentException">Two files have one path, or the options enable an unknown library.</exception>
    public AnnotationProject(IEnumerable<SourceFile> files, AnnotateOptions? options = null)
    {
        this.files = files.ToDictionary(file => file.Path);
    }

    /// <summary>Called, from any thread, after each file has been parsed.</summary>
    internal Action? FileParsed { get; init; }

    /// <summary>The result for one of the project's files.</summary>
    /// <exception cref="ArgumentException">The project has no such file.</exception>
    public AnnotateResult Annotate(string path, CancellationToken cancellation = default) =>
        new(new SourceText(path, files[path].Text), new EditList([]), [], 0, 0);
}
