namespace Ngwire.Projects;

/// <summary>
/// Tells where an import leads, as TypeScript and the bundlers would. Of the files that it may mean, an input goes before any other.
/// It reads settings files, and never a script. Not thread-safe.
/// </summary>
internal sealed class ImportResolver
{
    private readonly IReadOnlyList<string> inputs;
    private readonly ConfigFiles files;
    private readonly Dictionary<string, Origin[]> origins = [];
    private readonly Dictionary<(Origin, string, ImportSyntax), ImportTarget> answers = [];

    /// <param name="inputs">The paths of the project's files, absolute or from the current folder.</param>
    /// <param name="aliases">The user's own: a folder or file for each name.</param>
    /// <param name="bundler">What a bundler's configuration says, if there is one.</param>
    /// <param name="disk">By default the real one.</param>
    public ImportResolver(
        IReadOnlyList<string> inputs, IReadOnlyDictionary<string, string> aliases, BundlerRules? bundler = null, IDisk? disk = null)
    {
        this.inputs = inputs;
        Aliases = [.. aliases.OrderByDescending(alias => alias.Key.Length)];
        Bundler = bundler ?? BundlerRules.None;
        Disk = new DiskCache(disk ?? SystemDisk.Instance);
        files = new ConfigFiles(Disk, showsFullPaths: inputs.All(Path.IsPathRooted));
        Configs = new TsConfigs(Disk, files);
    }

    /// <summary>Warnings about the settings files that were needed so far, each once. Ask last.</summary>
    public List<Diagnostic> Diagnostics => [.. files.Warnings];

    /// <summary>The longest name first.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Aliases { get; }

    public BundlerRules Bundler { get; }

    public DiskCache Disk { get; }

    public TsConfigs Configs { get; }

    public Packages Packages => field ??= new Packages(Disk, files, Index);

    private InputIndex Index => field ??= new InputIndex(inputs, Disk);

    private ExtensionOrder BundlersOrder => field ??= new(Bundler.Extensions, prefersSource: false);

    /// <param name="specifier">The text after <c>from</c>.</param>
    /// <param name="importer">The path of the importing file.</param>
    /// <param name="syntax">How it is imported.</param>
    public ImportTarget Resolve(string specifier, string importer, ImportSyntax syntax = ImportSyntax.Import)
    {
        var path = Specifiers.PathOf(specifier);
        if (path.Length == 0)
        {
            // An AMD plugin may take no file, as in `domReady!`.
            return new(specifier.Contains('!') ? TargetKind.Package : TargetKind.Nowhere);
        }

        return OriginsOf(importer).Select(origin => Answer(origin, path, syntax, importer)).MinBy(target => target.Kind);
    }

    /// <summary>The inputs in a folder that an import names, each with its path from there.</summary>
    public IEnumerable<(string Input, string Relative)> InputsUnder(string folder, string importer)
    {
        var places = OriginsOf(importer).SelectMany(origin =>
            new CandidateFinder(this, origin.Folder, origin.Configs, ImportSyntax.Import).Of(Specifiers.PathOf(folder))
                .Append(Candidate.Of(origin.Folder, folder)));
        return places.Select(place => place.Path).FirstOrDefault(Index.HasFolder) is { } found ? Index.Under(found) : [];
    }

    public Strictness StrictnessOf(string input) => Strictness.Of(Configs.For(InputIndex.FullPath(input, Disk)));

    // Tools resolve from where a file really lies, unless they are told to preserve links.
    private Origin[] OriginsOf(string importer)
    {
        if (!origins.TryGetValue(importer, out var known))
        {
            var given = InputIndex.FullPath(importer, Disk);
            origins[importer] = known = [.. new[] { Disk.RealPath(given), given }.Distinct().Select(OriginAt)];
        }

        return known;
    }

    private Origin OriginAt(string file)
    {
        var order = Bundler.Extensions.Count > 0 ? BundlersOrder
            : ExtensionOrder.IsTypeScript(file) ? ExtensionOrder.TypeScript
            : Packages.IsInstalled(file) || HasSource(file) ? ExtensionOrder.Compiled
            : ExtensionOrder.JavaScript;
        return new Origin(Path.GetDirectoryName(file) ?? file, Packages.IsInstalled(file) ? [] : Configs.For(file), order);
    }

    private bool HasSource(string file) =>
        Array.Exists(ExtensionOrder.SourcesOf(Path.GetExtension(file)), source => Index.At(Path.ChangeExtension(file, source)) is not null);

    private ImportTarget Answer(Origin origin, string specifier, ImportSyntax syntax, string importer)
    {
        if (!answers.TryGetValue((origin, specifier, syntax), out var target))
        {
            answers[(origin, specifier, syntax)] = target = Search(origin, specifier, syntax, skipped: null);
        }

        // A wrapper is often named after the package that it loads.
        return target.Path == importer && !Specifiers.IsRelative(specifier) ? Search(origin, specifier, syntax, importer) : target;
    }

    private ImportTarget Search(Origin origin, string specifier, ImportSyntax syntax, string? skipped)
    {
        var places = new List<Candidate>();
        var suffixes = origin.Configs is [var config] ? config.ModuleSuffixes : [""];
        string? InputAt(string path) => Index.At(path) is { } file && file != skipped ? file : null;
        string? First(Func<Candidate, string?> find) => places.Select(find).FirstOrDefault(file => file is not null);

        var usual = new FileFinder(this, origin.Order, suffixes, InputAt);
        foreach (var place in new CandidateFinder(this, origin.Folder, origin.Configs, syntax).Of(specifier))
        {
            if (usual.At(place) is { } file)
            {
                return new(TargetKind.Input, file);
            }

            places.Add(place);
        }

        var wide = new FileFinder(this, origin.Order.WithAllCode, suffixes, InputAt);
        if ((First(wide.At) ?? First(wide.SourceOf)) is { } input)
        {
            return new(TargetKind.Input, input);
        }

        var onDisk = new FileFinder(this, origin.Order.WithOtherFiles, suffixes, path =>
            Disk.IsFile(path) && Disk.RealPath(path) is var real && (skipped is null || Index.At(real) != skipped) ? real : null);
        var other = First(onDisk.At);
        if (other is not null && Index.At(other) is { } linked)
        {
            return new(TargetKind.Input, linked);
        }

        if (other is not null)
        {
            var isInPackage = Packages.IsInstalled(other) && !Specifiers.IsRelative(specifier);
            return isInPackage ? new(TargetKind.Package) : new(TargetKind.OtherFile, other);
        }

        var isPackage = NamesPackage(specifier, origin.Folder) || Bundler.Aliases.Any(alias =>
            alias.Apply(specifier)?.All(target => NamesPackage(Specifiers.PathOf(target), origin.Folder)) == true);
        return new(isPackage ? TargetKind.Package : TargetKind.Nowhere);
    }

    private bool NamesPackage(string specifier, string folder) => !Specifiers.IsRelative(specifier)
        && (Specifiers.IsBuiltIn(specifier)
            || (!Path.IsPathRooted(specifier) && Packages.IsKnown(Specifiers.SplitPackage(specifier).Package, folder)));

    /// <summary>All that an import's meaning takes from the importing file. Neighbours mostly have the same.</summary>
    private sealed record Origin(string Folder, IReadOnlyList<TsConfig> Configs, ExtensionOrder Order)
    {
        public bool Equals(Origin? other) => Folder == other?.Folder && Order == other.Order && Configs.SequenceEqual(other.Configs);

        public override int GetHashCode() => Folder.GetHashCode(StringComparison.Ordinal);
    }
}
