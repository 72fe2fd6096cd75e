namespace Ngwire.Cli.Output;

/// <summary>What a command made of one file. With an error among the diagnostics, the text is not used.</summary>
internal sealed record Rewrite(Content Content, IReadOnlyList<Diagnostic> Diagnostics, Func<SourceMapOptions, SourceMapResult> CreateMap)
{
    /// <summary>Whether the text is used despite an error, as a page's is, where an error concerns one script.</summary>
    public bool OutlivesErrors { get; init; }
}

/// <summary>Takes in a project, and returns what rewrites any one of its files, from any thread.</summary>
/// <param name="fileParsed">Moves the progress line on by one file.</param>
internal delegate Func<SourceFile, Rewrite> RewriteProject(IReadOnlyList<SourceFile> sources, Action fileParsed);
