using System.Text.RegularExpressions;

namespace Ngwire.Projects;

/// <summary>A package that a <c>package.json</c> or <c>bower.json</c> lists.</summary>
/// <param name="Name">As it is listed.</param>
/// <param name="Range">The versions that it allows.</param>
/// <param name="Home">The folder of the manifest.</param>
internal sealed record Dependency(string Name, string Range, string Home);

/// <summary>
/// What the manifests above an app's files say, and where their packages are installed. One that cannot be read says nothing.
/// </summary>
internal sealed partial class Manifests
{
    private static readonly string[] Names = ["package.json", "bower.json"];
    private static readonly string[] Lists = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
    private static readonly string[] LoweringTools = ["preset-env", "preset-es2015", "preset-latest", "arrow-functions", "buble"];
    private static readonly string[] CompiledExtensions = [".ts", ".tsx", ".mts", ".cts", ".jsx"];

    private readonly DiskCache disk;
    private readonly ConfigFiles files;
    private readonly IReadOnlyList<string> inputs;

    /// <param name="disk">Where the files lie.</param>
    /// <param name="inputs">The app's files. A text that is not on the disk belongs to no package.</param>
    public Manifests(DiskCache disk, IReadOnlyList<string> inputs)
    {
        (this.disk, this.inputs) = (disk, inputs);
        files = new ConfigFiles(disk, showsFullPaths: true);
    }

    /// <summary>The folders that hold inputs, and those above them, the deepest first.</summary>
    public List<string> Folders => field ??=
    [
        .. inputs.DistinctBy(Path.GetDirectoryName).Select(Paths.Full).Where(disk.IsFile)
            .SelectMany(file => Paths.Upwards(Path.GetDirectoryName(file)!)).Distinct().OrderByDescending(folder => folder.Length),
    ];

    public List<Dependency> Dependencies => field ??= [.. Folders.SelectMany(DependenciesIn)];

    private List<string> Stores => field ??= [.. Folders.SelectMany(StoresIn).Where(disk.IsFolder)];

    [GeneratedRegex(@"^(?:.*#)?[\^~=v ]*(\d{1,6})(?:\.(\d{1,6}))?")]
    private static partial Regex LeadingVersion { get; }

    public IEnumerable<Dependency> DependenciesIn(string folder) =>
        from manifest in In(folder)
        from list in Lists
        from member in manifest[list]?.Members ?? []
        select new Dependency(member.Key.Text, member.Value.Text, folder);

    public IEnumerable<JsonItem> In(string folder) => Names.Select(name => files.Peek(Path.Join(folder, name))).OfType<JsonItem>();

    /// <summary>The folders in which a package is installed, the nearest first.</summary>
    public IEnumerable<string> Installed(string package) => Stores.Select(store => Paths.From(store, package)).Where(disk.IsFolder);

    /// <summary>
    /// The major and minor version that is installed, or else asked for. Null for an open range, or if manifests disagree.
    /// </summary>
    public Version? VersionOf(IEnumerable<string> names)
    {
        var installed = names.SelectMany(Installed).SelectMany(In).Select(manifest => manifest["version"]?.Text).OfType<string>().ToList();
        var ranges = installed.Count > 0
            ? installed : Dependencies.Where(listed => names.Contains(listed.Name)).Select(listed => listed.Range);
        return ranges.Select(ToVersion).Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>Whether a compiler may turn a file's arrows and methods into plain functions before a browser sees them.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isModule">Whether it has imports or exports. Where no manifest tells, that is a sign of a compiler.</param>
    public bool MayBeLowered(string path, bool isModule)
    {
        var full = Paths.Full(path);
        var home = disk.IsFile(full)
            ? Paths.Upwards(full).Skip(1).FirstOrDefault(folder => disk.IsFile(Path.Join(folder, Names[0]))) : null;
        return CompiledExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) || (home is null ? isModule
            : DependenciesIn(home).Any(listed =>
                Array.Exists(LoweringTools, tool => listed.Name.Contains(tool, StringComparison.Ordinal))));
    }

    private static Version? ToVersion(string range) =>
        LeadingVersion.Match(range) is { Success: true, Groups: var groups } && !range.Contains('|')
        ? Version.Parse($"{groups[1].Value}.{(groups[2].Success ? groups[2].Value : "0")}")
        : null;

    private IEnumerable<string> StoresIn(string folder) =>
    [
        Path.Join(folder, "node_modules"),
        Paths.From(folder, files.Peek(Path.Join(folder, ".bowerrc"))?["directory"]?.Text ?? "bower_components"),
    ];
}
