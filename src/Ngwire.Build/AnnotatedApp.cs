using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>An app that only has to be joined and minified.</summary>
/// <param name="Parts">In their final order, with those that the build adds.</param>
/// <param name="Names">Which functions keep their names.</param>
internal sealed record AnnotatedApp(List<Part> Parts, FunctionNames Names)
{
    public int Registrations { get; init; }

    public required int Annotations { get; init; }

    /// <summary>The annotations of the page's inline scripts.</summary>
    public required IReadOnlyList<Edit> PageEdits { get; init; }

    /// <summary>The empty modules that stand in for those of html2js.</summary>
    public required IReadOnlyList<string> AddedModules { get; init; }

    /// <summary>The modules that the app requires and that other scripts must define.</summary>
    public required IReadOnlyList<string> MissingModules { get; init; }
}
