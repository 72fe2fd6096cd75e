using System.Collections.ObjectModel;

namespace Ngwire;

/// <summary>Settings for <see cref="Checker"/>.</summary>
public sealed record CheckOptions
{
    /// <summary>How injected functions are found. Give what you annotate with; what concerns only writing is ignored.</summary>
    public AnnotateOptions Annotate { get; init; } = new();

    /// <summary>Vendor scripts. Their modules and services count, and their faults are not reported.</summary>
    public IReadOnlyList<SourceFile> Libraries { get; init; } = [];

    /// <summary>The codes of the findings to leave out.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>The severity that all findings of a code get.</summary>
    public IReadOnlyDictionary<string, Severity> Severities { get; init; } = ReadOnlyDictionary<string, Severity>.Empty;

    /// <summary>Whether a marker counts as an annotation, because the build turns it into one.</summary>
    internal bool TrustMarkers { get; init; }

    /// <summary>The pages and templates that a search came upon. Their inline scripts count as vendor scripts do.</summary>
    internal IReadOnlyList<SourceFile> Templates { get; init; } = [];

    /// <summary>
    /// The full paths of the <c>*.min.js</c> files that a search came upon. They may hold the modules that the app needs.
    /// </summary>
    internal IReadOnlyList<string> MinifiedScripts { get; init; } = [];

    /// <summary>Whether some of the app's files could not be read, so that any name may be defined there.</summary>
    internal bool LacksFiles { get; init; }

    /// <summary>The app's sources in languages that are not parsed. A name that one of them may provide is not called unknown.</summary>
    internal IReadOnlyList<SourceFile> Unread { get; init; } = [];

    /// <summary>Called, from any thread, after each file has been parsed.</summary>
    internal Action? FileParsed { get; init; }
}
