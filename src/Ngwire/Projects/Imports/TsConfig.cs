using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>A value of a tsconfig, with the folder of the file that holds it: an inherited path still counts from there.</summary>
internal readonly record struct Inherited(JsonItem Value, string Folder);

/// <summary>One <c>tsconfig.json</c> or <c>jsconfig.json</c>, with all that it inherits.</summary>
/// <param name="folder">Where the file lies.</param>
/// <param name="values">The <c>compilerOptions</c>, and <c>files</c>, <c>include</c> and <c>exclude</c>.</param>
/// <param name="references">The file's own <c>references</c>, which are never inherited.</param>
internal sealed class TsConfig(string folder, IReadOnlyDictionary<string, Inherited> values, IReadOnlyList<JsonItem> references)
{
    private const string ConfigDir = "${configDir}";

    public string Folder => folder;

    public IReadOnlyDictionary<string, Inherited> Values => values;

    public IReadOnlyList<JsonItem> References => references;

    public List<string> CustomConditions => field ??= [.. TextsOf("customConditions")];

    /// <summary>What may stand between a file's name and its extension, as <c>.ios</c> does.</summary>
    public List<string> ModuleSuffixes => field ??= [.. TextsOf("moduleSuffixes").DefaultIfEmpty("")];

    private List<string> BaseUrl => field ??= PathsOf("baseUrl");

    private List<string> RootDirs => field ??= PathsOf("rootDirs");

    private List<string> Files => field ??= PathsOf("files");

    private List<Glob> Include => field ??=
        Get("include") is null && Get("files") is null ? [Below(folder)] : PathsOf("include").ConvertAll(Below);

    private List<Glob> Exclude => field ??= PathsOf("exclude").ConvertAll(Below);

    public bool? Flag(string name) => Get(name)?.Value.Kind switch { JsonValueKind.True => true, JsonValueKind.False => false, _ => null };

    /// <summary>Whether <c>files</c> or <c>include</c> names the file.</summary>
    public bool Includes(string file, bool ignoresCase)
    {
        var segments = Glob.Segments(file);
        bool Matches(Glob glob) => glob.For(ignoresCase).Matches(segments);
        return Files.Contains(file, ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal)
            || (Include.Exists(Matches) && !Exclude.Exists(Matches));
    }

    /// <summary>Where <c>paths</c>, and then <c>baseUrl</c>, send a name.</summary>
    public IEnumerable<Candidate> Map(string specifier)
    {
        if (Get("paths") is { } paths && StarPatterns.Best(paths.Value, specifier) is var (targets, star))
        {
            foreach (var target in targets.Strings)
            {
                yield return PlaceOf(target.Text.Replace("*", star, StringComparison.Ordinal), BaseUrl.FirstOrDefault() ?? paths.Folder);
            }
        }

        if (BaseUrl is [var baseUrl] && !specifier.StartsWith('/'))
        {
            yield return Candidate.Of(baseUrl, specifier);
        }
    }

    /// <summary>The same place in each of the other <c>rootDirs</c>, which count as one folder.</summary>
    public IEnumerable<Candidate> InOtherRoots(Candidate place) =>
        RootDirs.Where(root => Paths.IsWithin(place.Path, root)).MaxBy(root => root.Length) is not { } home ? []
        : RootDirs.Where(root => root != home).Select(root => place with { Path = Moved(place.Path, home, root) });

    /// <summary>
    /// Where the source of a file in <c>outDir</c> may lie. Without <c>rootDir</c>, that depends on which sources there are.
    /// </summary>
    public IEnumerable<Candidate> SourcesOf(Candidate output) =>
        from outDir in PathsOf("outDir")
        where Paths.IsWithin(output.Path, outDir)
        from root in PathsOf("rootDir") is [var rootDir] ? [rootDir] : (string[])[Path.Join(folder, "src"), folder]
        select output with { Path = Moved(output.Path, outDir, root) };

    private static string Moved(string path, string from, string to) => Paths.From(to, Path.GetRelativePath(from, path));

    private static Glob Below(string pattern) => Glob.OfWildcards(pattern + "/**");

    private Inherited? Get(string name) => values.TryGetValue(name, out var found) && found.Value.Kind != JsonValueKind.Null ? found : null;

    private IEnumerable<string> TextsOf(string name) => Get(name)?.Value.Strings.Select(item => item.Text.Replace('\0', '_')) ?? [];

    private List<string> PathsOf(string name) => [.. TextsOf(name).Select(text => PlaceOf(text, values[name].Folder).Path)];

    private Candidate PlaceOf(string written, string start) => written.StartsWith(ConfigDir, StringComparison.Ordinal)
        ? Candidate.Of(folder, "./" + written[ConfigDir.Length..])
        : Candidate.Of(start, written);
}
