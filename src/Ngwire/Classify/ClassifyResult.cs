using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire;

/// <summary>What became of one CoffeeScript file.</summary>
public sealed class ClassifyResult
{
    private readonly SourceText original;

    internal ClassifyResult(SourceText original, EditList edits, IReadOnlyList<Diagnostic> diagnostics)
    {
        this.original = original;
        Edits = edits;
        Text = edits.ApplyTo(original.Text);
        Diagnostics = diagnostics;
    }

    /// <summary>The file's path, as it was given.</summary>
    public string Path => original.Path;

    /// <summary>The new text, still CoffeeScript. A file with an error comes back as it was.</summary>
    public string Text { get; }

    /// <summary>Whether <see cref="Text"/> differs from the input.</summary>
    public bool Changed => Edits.InOrder.Count > 0;

    /// <summary>The file's errors and warnings, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal EditList Edits { get; }

    /// <summary>How many classes were registered.</summary>
    internal int Added { get; init; }

    /// <summary>Maps <see cref="Text"/> back to the input, or through the input's own map to its sources. Writes no file.</summary>
    public SourceMapResult CreateSourceMap(SourceMapOptions? options = null) =>
        SourceMapper.Create(original, Edits, options ?? new(), CommentStyle.Hash);
}
