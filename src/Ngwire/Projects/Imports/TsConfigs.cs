using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>Finds the tsconfig files that govern a source, and follows their <c>extends</c> and <c>references</c>.</summary>
internal sealed class TsConfigs(DiskCache disk, ConfigFiles files)
{
    private const int MaxExtendsDepth = 64;

    private static readonly string[] Names = ["tsconfig.json", "jsconfig.json"];
    private static readonly string[] FileLists = ["files", "include", "exclude"];
    private static readonly string[] ExtendsConditions = ["require", "types", "node"];

    private readonly Dictionary<string, TsConfig> loaded = [];
    private readonly HashSet<string> loading = [];
    private readonly Dictionary<string, List<TsConfig>> byFolder = [];
    private readonly Dictionary<string, string?> nearestConfigs = [];

    /// <summary>
    /// The nearest config, or the one that it references if that includes the file. A file that none includes may still be
    /// imported into any of them, so then all count.
    /// </summary>
    public IReadOnlyList<TsConfig> For(string file)
    {
        var family = FamilyIn(Path.GetDirectoryName(file) ?? file);
        return family.Count > 1
            && family.Skip(1).Append(family[0])
                .FirstOrDefault(config => config.Includes(file, disk.IgnoresCase(config.Folder))) is { } owner
            ? [owner] : family;
    }

    /// <summary>The config in this very folder, and all that it references.</summary>
    public IEnumerable<TsConfig> OfPackage(string folder) => ConfigIn(folder) is null ? [] : FamilyIn(folder);

    private string? ConfigIn(string folder) => Names.Select(name => Path.Join(folder, name)).FirstOrDefault(disk.IsFile);

    private List<TsConfig> FamilyIn(string folder)
    {
        if (!byFolder.TryGetValue(folder, out var family))
        {
            var nearest = Paths.Nearest(folder, nearestConfigs, ConfigIn);
            byFolder[folder] = family = nearest is null ? [] : WithReferences(Load(nearest));
        }

        return family;
    }

    private List<TsConfig> WithReferences(TsConfig root)
    {
        List<TsConfig> family = [root];
        HashSet<TsConfig> seen = [root];
        for (var i = 0; i < family.Count; i++)
        {
            foreach (var reference in family[i].References)
            {
                var path = Paths.From(family[i].Folder, reference.Text);
                path = disk.IsFolder(path) ? Path.Join(disk.RealPath(path), "tsconfig.json") : path;
                if (!disk.IsFile(path))
                {
                    files.Warn(reference, $"The referenced `{reference.Text}` is missing, so its settings are unknown.",
                        "Correct the path.");
                }
                else if (seen.Add(Load(path)))
                {
                    family.Add(Load(path));
                }
            }
        }

        return family;
    }

    private TsConfig Load(string path)
    {
        if (loaded.TryGetValue(path, out var known))
        {
            return known;
        }

        var (root, folder) = (files.Read(path), Path.GetDirectoryName(path)!);
        var values = new Dictionary<string, Inherited>();
        loading.Add(path);
        foreach (var (key, value) in (root?["extends"]?.Strings ?? []).SelectMany(name => InheritedFrom(name, folder)))
        {
            values[key] = value;
        }

        loading.Remove(path);
        var lists = root?.Members.Where(member => FileLists.Contains(member.Key.Text)) ?? [];
        foreach (var (key, value) in lists.Concat(root?["compilerOptions"]?.Members ?? []))
        {
            values[key.Text] = new Inherited(value, folder);
        }

        var references = root?["references"]?.Items.Select(item => item["path"]).OfType<JsonItem>() ?? [];
        return loaded[path] = new TsConfig(folder, values, [.. references.Where(item => item.Kind == JsonValueKind.String)]);
    }

    private IEnumerable<KeyValuePair<string, Inherited>> InheritedFrom(JsonItem name, string folder)
    {
        if (FindExtended(name.Text.Replace('\\', '/'), folder) is not { } path)
        {
            files.Warn(name, $"The extended `{name.Text}` is missing, so its settings are unknown.",
                "Install its package, or correct the path.");
            return [];
        }

        if (loading.Contains(path) || loading.Count > MaxExtendsDepth)
        {
            files.Warn(name, $"Extending `{name.Text}` leads in a circle, or more than {MaxExtendsDepth} files deep.",
                "Remove this `extends`.");
            return [];
        }

        return Load(path).Values;
    }

    private string? FindExtended(string name, string folder)
    {
        if (Specifiers.IsRelative(name) || Path.IsPathRooted(name))
        {
            return AsConfig(Paths.From(folder, name));
        }

        var (package, subpath) = Specifiers.SplitPackage(name);
        var found =
            from above in Paths.Upwards(folder)
            let root = Paths.From(above, "node_modules/" + package)
            let manifest = files.Peek(Path.Join(root, "package.json"))
            let exported = PackageMaps.Exported(manifest?["exports"], subpath, ExtendsConditions.Contains)
            let named = subpath == "." ? manifest?["tsconfig"]?.Strings.Select(item => item.Text) : null
            from target in exported.Concat(named ?? []).Append(subpath)
            select AsConfig(Paths.From(root, target));

        // A package's relative paths count from where it really lies.
        return found.FirstOrDefault(path => path is not null) is { } config ? disk.RealPath(config) : null;
    }

    private string? AsConfig(string path) => Array.Find([path, path + ".json", Path.Join(path, "tsconfig.json")], disk.IsFile);
}
