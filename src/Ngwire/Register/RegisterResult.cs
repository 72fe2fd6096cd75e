using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire;

/// <summary>What became of one file.</summary>
public sealed class RegisterResult
{
    internal RegisterResult(SourceText original, EditList edits, IReadOnlyList<Diagnostic> diagnostics, int added)
    {
        Original = original;
        Edits = edits;
        Text = edits.ApplyTo(original.Text);
        Diagnostics = diagnostics;
        Added = added;
    }

    /// <summary>The new text. A file with an error comes back as it was.</summary>
    public string Text { get; }

    /// <summary>The file's errors and warnings, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>How many registrations were written.</summary>
    public int Added { get; }

    internal SourceText Original { get; }

    internal EditList Edits { get; }

    /// <summary>How many annotations came with the registrations.</summary>
    internal int Annotations { get; init; }

    /// <summary>Maps <see cref="Text"/> back to the input, or through the input's own map to its sources. Writes no file.</summary>
    public SourceMapResult CreateSourceMap(SourceMapOptions? options = null) => SourceMapper.Create(Original, Edits, options ?? new());
}
