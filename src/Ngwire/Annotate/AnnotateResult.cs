using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire;

/// <summary>What became of one file.</summary>
public sealed class AnnotateResult
{
    internal AnnotateResult(SourceText original, EditList edits, IReadOnlyList<Diagnostic> diagnostics, int added, int removed)
    {
        Original = original;
        Edits = edits;
        Diagnostics = diagnostics;
        Added = added;
        Removed = removed;
    }

    /// <summary>The file's path, as it was given.</summary>
    public string Path => Original.Path;

    /// <summary>The new text. A file with an error comes back as it was; in a page, only the script with the error does.</summary>
    public string Text => field ??= Edits.ApplyTo(Original.Text);

    /// <summary>Whether <see cref="Text"/> differs from the input.</summary>
    public bool Changed => Edits.Growth != 0 || !string.Equals(Text, Original.Text, StringComparison.Ordinal);

    /// <summary>The file's errors and warnings, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>How many annotations were written.</summary>
    public int Added { get; }

    /// <summary>How many annotations were taken off.</summary>
    public int Removed { get; }

    internal SourceText Original { get; }

    internal EditList Edits { get; }

    /// <summary>Compares without making the new text.</summary>
    internal bool SaysTheSameAs(AnnotateResult other) => this == other || (Original.Text == other.Original.Text
        && Edits.InOrder.SequenceEqual(other.Edits.InOrder)
        && Diagnostics.Select(found => found.ToString()).SequenceEqual(other.Diagnostics.Select(found => found.ToString())));

    /// <summary>Maps <see cref="Text"/> back to the input, or through the input's own map to its sources. Writes no file.</summary>
    public SourceMapResult CreateSourceMap(SourceMapOptions? options = null) => SourceMapper.Create(Original, Edits, options ?? new());
}
