namespace Ngwire.Projects;

/// <summary>Finds the file at a place: under its own name, with an extension, or as a folder's entry point.</summary>
/// <param name="project">The packages and the bundler's rules.</param>
/// <param name="order">Which file wins where there are several.</param>
/// <param name="suffixes">A tsconfig's <c>moduleSuffixes</c>.</param>
/// <param name="fileAt">The file at exactly this path, if it counts.</param>
internal sealed class FileFinder(ImportResolver project, ExtensionOrder order, IReadOnlyList<string> suffixes, Func<string, string?> fileAt)
{
    private static readonly string[] UsualMainFields = ["source", "browser", "module", "main", "types", "typings"];

    public string? At(Candidate place) => (place.IsFolder ? null : AsFile(place.Path)) ?? AsFolder(place.Path);

    /// <summary>The source that a package's own tsconfig compiles to the place, or to its entry point.</summary>
    public string? SourceOf(Candidate place)
    {
        var real = project.Disk.RealPath(place.Path);
        return Packages.IsInstalled(real) || project.Packages.ScopeOf(real) is not { } package ? null : FirstOf(
            from config in project.Configs.OfPackage(package)
            from output in real == package ? EntryPoints(package) : [place with { Path = real }]
            from source in config.SourcesOf(output)
            select At(source));
    }

    private static string? FirstOf(IEnumerable<string?> files) => files.FirstOrDefault(file => file is not null);

    private string? AsFile(string path)
    {
        if (Path.GetDirectoryName(path) is not { } folder || !project.Packages.Exists(folder))
        {
            return null;
        }

        var real = project.Disk.RealPath(folder);
        return Named(Path.Join(real, Path.GetFileName(path.AsSpan()))) ?? (real == folder ? null : Named(path));
    }

    private string? Named(string path)
    {
        foreach (var (stem, extension) in order.NamesFor(path))
        {
            foreach (var suffix in suffixes)
            {
                if (fileAt(stem + suffix + extension) is { } file)
                {
                    return file;
                }
            }
        }

        return null;
    }

    private string? AsFolder(string folder) => !project.Packages.Exists(folder) ? null
        : FirstOf(EntryPoints(folder).Select(entry => AsFile(entry.Path) ?? IndexOf(entry.Path))) ?? IndexOf(folder);

    private string? IndexOf(string folder) => AsFile(Path.Join(folder, "index"));

    private IEnumerable<Candidate> EntryPoints(string folder) =>
        from name in project.Bundler.MainFields.Concat(UsualMainFields)
        from entry in project.Packages.ManifestOf(folder)?[name]?.Strings ?? []
        select Candidate.Of(folder, entry.Text);
}
