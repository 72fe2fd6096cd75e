namespace Ngwire.Build;

/// <summary>The diagnostics of one build.</summary>
internal sealed class BuildReport
{
    private readonly List<Diagnostic> diagnostics = [];

    /// <summary>Each once, although two stages may find the same fault.</summary>
    public IEnumerable<Diagnostic> Diagnostics => diagnostics.DistinctBy(found => (found.Path, found.Line, found.Column, found.Code, found.Message));

    public bool HasErrors => diagnostics.Exists(diagnostic => diagnostic.Severity == Severity.Error);

    public bool HasOneAt(Diagnostic place) =>
        diagnostics.Exists(found => (found.Path, found.Line, found.Column) == (place.Path, place.Line, place.Column));

    public void Add(params IEnumerable<Diagnostic> found) => diagnostics.AddRange(found);
}
