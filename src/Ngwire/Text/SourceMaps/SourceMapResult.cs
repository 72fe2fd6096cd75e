namespace Ngwire;

/// <summary>A source map, and the code that points to it.</summary>
public sealed class SourceMapResult
{
    internal SourceMapResult(string text, string json, IReadOnlyList<Diagnostic> diagnostics)
    {
        Text = text;
        Json = json;
        Diagnostics = diagnostics;
    }

    /// <summary>The code, ending in a <c>sourceMappingURL</c> comment that takes the place of the input's.</summary>
    public string Text { get; }

    /// <summary>The version 3 map. It fits the code both with and without the new comment.</summary>
    public string Json { get; }

    /// <summary>A warning if the input's own map could not be used; otherwise empty.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
