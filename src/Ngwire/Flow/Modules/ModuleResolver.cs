namespace Ngwire.Flow;

/// <summary>Finds the project's file that an import means, as bundlers do. It never loads a script; of the disk it reads only settings.</summary>
internal sealed class ModuleResolver
{
    private static readonly string[] Extensions = [".js", ".ts", ".tsx", ".jsx", ".mjs", ".cjs", ".mts", ".cts"];

    // TypeScript code names a file by what it will be compiled to.
    private static readonly (string Written, string Source)[] Compiled =
        [(".js", ".ts"), (".js", ".tsx"), (".jsx", ".tsx"), (".mjs", ".mts"), (".cjs", ".cts")];

    private readonly IReadOnlyList<BoundFile> all;
    private readonly List<KeyValuePair<string, string>> aliases;
    private readonly ResolutionSettings settings = new();
    private bool? hasPackages;

    public ModuleResolver(IReadOnlyList<BoundFile> files, IReadOnlyDictionary<string, string> aliases)
    {
        all = files;
        this.aliases = [.. aliases.OrderByDescending(alias => alias.Key.Length)];
    }

    private Dictionary<string, BoundFile> Files => field ??= IndexFiles();

    private Dictionary<string, BoundFile> ByImportPath => field ??= IndexImportPaths();

    private string CurrentFolder => field ??= Environment.CurrentDirectory;

    /// <param name="specifier">The text after <c>from</c>.</param>
    /// <param name="importer">The path of the importing file.</param>
    /// <param name="searchesFolders">Whether a bare name may lie in any folder above, as under an AMD loader whose base is unknown.</param>
    public BoundFile? Resolve(string specifier, string importer, bool searchesFolders)
    {
        // webpack's inline loaders, and a query, are no part of the path.
        specifier = specifier[(specifier.LastIndexOf('!') + 1)..].Split('?')[0];
        if (all.Count < 2 || specifier.Length == 0 || specifier.Contains('\0'))
        {
            return null;
        }

        return Candidates(specifier, Path.GetDirectoryName(FullPath(importer))!, searchesFolders)
            .Select(path => Find(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))))
            .FirstOrDefault(file => file is not null && file.Source.Path != importer);
    }

    public IEnumerable<(BoundFile File, string Relative)> FilesUnder(string folder, string importer)
    {
        if (folder.Contains('\0'))
        {
            return [];
        }

        var here = Path.GetDirectoryName(FullPath(importer))!;
        var found = Candidates(folder, here, searchesFolders: false).Append(Path.Join(here, folder))
            .Select(path => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))).FirstOrDefault(Folders.Contains);
        if (found is null)
        {
            return [];
        }

        var root = Path.EndsInDirectorySeparator(found) ? found : found + Path.DirectorySeparatorChar;
        return Files.Where(file => file.Key.StartsWith(root, StringComparison.Ordinal))
            .Select(file => (file.Value, file.Key[root.Length..].Replace('\\', '/')));
    }

    private string FullPath(string path) => Path.IsPathFullyQualified(path)
        ? Path.GetFullPath(path.Replace('\0', '_'))
        : Path.GetFullPath(path.Length == 0 ? "_" : path.Replace('\0', '_'), CurrentFolder);

    private Dictionary<string, BoundFile> IndexFiles()
    {
        var files = new Dictionary<string, BoundFile>(all.Count);
        foreach (var file in all)
        {
            files.TryAdd(FullPath(file.Source.Path), file);
        }

        return files;
    }

    private IEnumerable<string> Candidates(string specifier, string folder, bool searchesFolders)
    {
        if (specifier is "." or ".." or ['.', '/', ..] or ['.', '.', '/', ..])
        {
            yield return Path.Combine(folder, specifier);
            yield break;
        }

        foreach (var (name, path) in aliases)
        {
            if (specifier == name || specifier.StartsWith(name.TrimEnd('/') + "/", StringComparison.Ordinal))
            {
                yield return Path.Join(path, specifier[name.Length..]);
            }
        }

        if (specifier.StartsWith('/'))
        {
            // A dev server's root is not known here, but lies above the importer.
            yield return specifier;
            for (var above = folder; above is not null; above = Path.GetDirectoryName(above))
            {
                yield return Path.Join(above, specifier);
            }

            yield break;
        }

        foreach (var path in settings.MappedPaths(specifier, folder))
        {
            yield return path;
        }

        for (var above = searchesFolders || HasPackages ? folder : null; above is not null; above = Path.GetDirectoryName(above))
        {
            yield return Path.Join(above, searchesFolders ? "" : "node_modules", specifier);
        }
    }

    private BoundFile? Find(string path) =>
        FindFile(path)
        ?? (Folders.Contains(path) ? settings.EntryPoints(path).Select(entry => FindFile(entry) ?? FindIndex(entry)).FirstOrDefault(file => file is not null)
            ?? FindIndex(path) : null);

    private HashSet<string> Folders => field ??= FoldersOf(Files.Keys);

    private bool HasPackages => hasPackages ??= Folders.Any(folder => folder.EndsWith("node_modules", StringComparison.Ordinal));

    private static HashSet<string> FoldersOf(IEnumerable<string> paths)
    {
        var folders = new HashSet<string>();
        foreach (var path in paths)
        {
            var folder = Path.GetDirectoryName(path);
            while (folder is not null && folders.Add(folder))
            {
                folder = Path.GetDirectoryName(folder);
            }
        }

        return folders;
    }

    private BoundFile? FindIndex(string folder) => FindFile(Path.Join(folder, "index"));

    private BoundFile? FindFile(string path) => ByImportPath.GetValueOrDefault(path);

    /// <summary>Each path by which a file can be imported. A whole name goes first, then the extensions in their order.</summary>
    private Dictionary<string, BoundFile> IndexImportPaths()
    {
        var index = new Dictionary<string, BoundFile>(Files);
        foreach (var (written, source) in Extensions.Select(extension => ("", extension)).Concat(Compiled))
        {
            foreach (var (path, file) in Files)
            {
                if (path.EndsWith(source, StringComparison.Ordinal))
                {
                    index.TryAdd(string.Concat(path.AsSpan(..^source.Length), written), file);
                }
            }
        }

        return index;
    }
}
