namespace Ngwire.Projects;

/// <summary>Lists the places that one file's imports may mean, best first. <see cref="FileFinder"/> looks what lies there.</summary>
internal sealed class CandidateFinder(ImportResolver project, string folder, IReadOnlyList<TsConfig> configs, ImportSyntax syntax)
{
    private static readonly string[] UsualConditions = ["browser", "module"];

    private BundlerRules Bundler => project.Bundler;

    private Packages Packages => project.Packages;

    public IEnumerable<Candidate> Of(string specifier)
    {
        var own = Specifiers.IsRelative(specifier) ? [] : OwnAliases(specifier);
        return own.Concat(Bundler.Aliases.SelectMany(alias => alias.Apply(specifier) ?? []).SelectMany(OfAliasTarget))
            .Concat(Unaliased(specifier));
    }

    private IEnumerable<Candidate> OwnAliases(string specifier) =>
        from alias in project.Aliases
        let rest = BundlerAlias.Rest(alias.Key, specifier)
        where rest is not null
        select Candidate.Of(project.Disk.CurrentFolder, alias.Value + rest);

    // A relative target starts from the importer under Vite and webpack, and from the root under esbuild.
    private IEnumerable<Candidate> OfAliasTarget(string target) =>
        Unaliased(Specifiers.PathOf(target)).Append(Candidate.Of(Bundler.Root ?? folder, target));

    private IEnumerable<Candidate> Unaliased(string specifier)
    {
        if (Specifiers.IsRelative(specifier))
        {
            var place = Candidate.Of(folder, specifier);
            return configs.SelectMany(config => config.InOtherRoots(place)).Prepend(place);
        }

        return configs.SelectMany(config => config.Map(specifier))
            .Concat(Path.IsPathRooted(specifier) ? Rooted(specifier) : specifier.StartsWith('#') ? Private(specifier) : Bare(specifier));
    }

    // A development server's root may be unknown, but it lies above the importer.
    private IEnumerable<Candidate> Rooted(string specifier)
    {
        var roots = Paths.Upwards(folder).Prepend(Bundler.Root).OfType<string>();
        return roots.Select(root => Candidate.Of(root, "./" + specifier)).Prepend(Candidate.Of(folder, specifier));
    }

    // import "#stock"
    private IEnumerable<Candidate> Private(string specifier) =>
        Packages.ScopeOf(folder) is not { } scope ? []
        : UnderConditions(holds => PackageMaps.Mapped(Packages.ManifestOf(scope)?["imports"], specifier, holds))
            .SelectMany(target => Specifiers.IsRelative(target) ? [Candidate.Of(scope, target)] : Bare(Specifiers.PathOf(target)));

    private IEnumerable<Candidate> Bare(string specifier)
    {
        var (name, subpath) = Specifiers.SplitPackage(specifier);
        if (Packages.ScopeOf(folder) is { } scope && Packages.NameOf(scope) == name)
        {
            foreach (var place in Exported(scope, subpath))
            {
                yield return place;
            }
        }

        var isInstalled = false;
        foreach (var home in ModuleFolders().Where(Packages.Exists))
        {
            var package = Paths.From(home, name);
            isInstalled |= Packages.IsInstalled(home) && Packages.Exists(package);
            foreach (var place in Exported(package, subpath).Append(Candidate.Of(home, specifier)))
            {
                yield return place;
            }
        }

        if (!isInstalled && Packages.Workspace(name) is { } workspace)
        {
            foreach (var place in Exported(workspace, subpath).Append(Candidate.Of(workspace, subpath)))
            {
                yield return place;
            }
        }
    }

    private IEnumerable<string> ModuleFolders()
    {
        var names = Bundler.ModuleFolders.Append("node_modules").Distinct();
        return (syntax == ImportSyntax.Amd ? names.Prepend(".") : names)
            .SelectMany(name =>
                Path.IsPathRooted(name) ? [Paths.From(folder, name)] : Paths.Upwards(folder).Select(above => Paths.From(above, name)));
    }

    private IEnumerable<Candidate> Exported(string package, string subpath) =>
        UnderConditions(holds => PackageMaps.Exported(Packages.ManifestOf(package)?["exports"], subpath, holds))
            .Select(target => Candidate.Of(package, target));

    // The build may set conditions that we do not know of, so the other targets follow.
    private IEnumerable<string> UnderConditions(Func<Func<string, bool>, IEnumerable<string>> targets) =>
        targets(Holds).Concat(targets(_ => true)).Distinct();

    private bool Holds(string condition) =>
        condition == (syntax == ImportSyntax.Import ? "import" : "require")
        || (Bundler.Conditions.Count > 0 ? Bundler.Conditions : UsualConditions).Contains(condition)
        || configs.Any(config => config.CustomConditions.Contains(condition));
}
