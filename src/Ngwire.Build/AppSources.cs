namespace Ngwire.Build;

/// <summary>Who put a script in its place, which tells how far it may move.</summary>
internal enum Listing
{
    /// <summary>The call. It waits for a module.</summary>
    Named,

    /// <summary>The order of the paths in a folder. It waits for globals too.</summary>
    Found,

    /// <summary>A page. It never moves.</summary>
    Page,
}

internal sealed record ScriptInput(SourceFile File, Listing Listing);

/// <param name="Name">What it is cached under.</param>
/// <param name="File">The HTML.</param>
internal sealed record Template(string Name, SourceFile File);

/// <param name="Scripts">In the order wanted, each once.</param>
/// <param name="Templates">In any order.</param>
internal sealed record AppSources(IReadOnlyList<ScriptInput> Scripts, IReadOnlyList<Template> Templates)
{
    /// <summary>The page that lists the scripts, if one does.</summary>
    public Page? Page { get; init; }

    /// <summary>Whole pages among the inputs. They are no templates, but may include some.</summary>
    public IReadOnlyList<SourceFile> OtherPages { get; init; } = [];

    public IEnumerable<SourceFile> Markup =>
        Templates.Select(template => template.File).Concat(OtherPages).Concat(Page is null ? [] : [Page.File]);
}
