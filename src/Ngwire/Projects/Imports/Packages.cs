namespace Ngwire.Projects;

/// <summary>Finds packages' folders, and reads their <c>package.json</c>.</summary>
internal sealed class Packages(DiskCache disk, ConfigFiles files, InputIndex inputs)
{
    private static readonly string[] DependencyLists = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
    private static readonly string[] Manifests = ["package.json", "bower.json"];

    private readonly Dictionary<string, HashSet<string>> declared = [];
    private readonly Dictionary<string, string?> scopes = [];

    private ILookup<string?, string> WorkspacesByName => field ??=
        inputs.Folders.Select(disk.RealPath).Distinct().Where(folder => !IsInstalled(folder)).ToLookup(NameOf);

    public static bool IsInstalled(string path) =>
        path.Contains("node_modules", StringComparison.Ordinal) && Glob.Segments(path).Contains("node_modules");

    public JsonItem? ManifestOf(string folder) => files.Read(Path.Join(folder, "package.json"));

    public string? NameOf(string folder) => files.Peek(Path.Join(folder, "package.json"))?["name"]?.Text;

    /// <summary>The folder of the nearest <c>package.json</c>.</summary>
    public string? ScopeOf(string folder) =>
        Paths.Nearest(folder, scopes, above => disk.IsFile(Path.Join(above, "package.json")) ? above : null);

    public bool Exists(string folder) => inputs.HasFolder(folder) || disk.IsFolder(folder);

    /// <summary>
    /// The one package of that name that holds inputs. Before an install, or under Yarn's Plug'n'Play, no link leads to it.
    /// </summary>
    public string? Workspace(string name) => WorkspacesByName[name].ToList() is [var only] ? only : null;

    /// <summary>Whether a package is installed, or a manifest lists it or its types, in the folder or one above.</summary>
    public bool IsKnown(string name, string folder)
    {
        var types = "@types/" + name.TrimStart('@').Replace("/", "__", StringComparison.Ordinal);
        return Paths.Upwards(folder).Any(above => DeclaredIn(above).Overlaps([name, types])
            || Holds(Path.Join(above, "node_modules"), name)
            || Holds(Path.Join(above, "node_modules"), types)
            || Holds(Path.Join(above, "bower_components"), name));
    }

    private bool Holds(string home, string name) => disk.IsFolder(home) && disk.IsFolder(Path.Join(home, name));

    private HashSet<string> DeclaredIn(string folder) => declared.TryGetValue(folder, out var names) ? names : declared[folder] =
    [
        .. from manifest in Manifests
           from list in DependencyLists
           from member in files.Peek(Path.Join(folder, manifest))?[list]?.Members ?? []
           select member.Key.Text,
    ];
}
