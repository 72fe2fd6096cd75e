using System.Text.RegularExpressions;

namespace Ngwire.Projects;

/// <summary>Looks on the disk for the scripts that hold the modules which an app needs and does not define.</summary>
/// <param name="disk">Where they lie.</param>
/// <param name="manifests">The app's manifests.</param>
/// <param name="scripts">The full paths of the scripts that pages load, and of the minified ones beside the inputs.</param>
/// <param name="imports">The packages, and the paths in packages, that the app imports.</param>
internal sealed partial class VendorSearch(DiskCache disk, Manifests manifests, IReadOnlyList<string> scripts,
    IReadOnlyList<string> imports)
{
    // A package that was not bundled has a file for each directive.
    private const int MostFilesOfPackage = 300;

    private readonly Dictionary<string, List<SourceFile>> byEntry = [];
    private readonly Dictionary<string, HashSet<string>> createdIn = [];

    [GeneratedRegex("""\b(?:require\s*\(|from|import)\s*["'](\.\.?/[^"'\n]+)["']""")]
    private static partial Regex RelativeImport { get; }

    [GeneratedRegex("""module\s*\(\s*(?:["'`](?<name>[^"'`\s]+)["'`]|[\w$.]+)\s*,""")]
    private static partial Regex ModuleCreation { get; }

    /// <summary>In the order of the evidence that the app loads them.</summary>
    private List<string> Entries => field ??=
    [
        .. scripts.Concat(imports.Concat(manifests.Dependencies.Select(listed => listed.Name)).Distinct().Where(MayBeForAngular)
            .SelectMany(EntriesOf)).Distinct(),
    ];

    /// <summary>The scripts that an import loads, or none if its package is not installed.</summary>
    public List<SourceFile> Imported(string specifier) => [.. EntriesOf(specifier).SelectMany(FilesFrom).Where(MentionsModule)];

    /// <summary>The scripts of the first candidate that creates the module, and those that only add to it.</summary>
    public List<SourceFile> WithModule(string name)
    {
        var candidates = Entries.Select(FilesFrom).Where(files => files.Exists(file => Spells(file, name))).ToList();

        // Where the call has a variable, the name stands in a string elsewhere.
        var creator = candidates.Find(files => files.Exists(file => CreatedIn(file).Contains(name)))
            ?? candidates.Find(files => files.Exists(file => CreatedIn(file).Contains("")));
        var additions = candidates.SelectMany(files => files).Where(file => CreatedIn(file).Count == 0);
        return creator is null ? [] : [.. creator.Concat(additions).Where(MentionsModule).Distinct()];
    }

    /// <summary>The text of a file; null if there is none, or if it cannot be read.</summary>
    public static string? TextOf(string path, DiskCache disk)
    {
        try
        {
            return disk.IsFile(path) ? disk.ReadText(path) : null;
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return null;
        }
    }

    private static bool MentionsModule(SourceFile file) => file.Text.Contains("module", StringComparison.Ordinal);

    private static bool Spells(SourceFile file, string name) =>
        file.Text.Contains($"'{name}'", StringComparison.Ordinal) || file.Text.Contains($"\"{name}\"", StringComparison.Ordinal);

    private static bool NamesAngular(string text) =>
        text.Contains("angular", StringComparison.OrdinalIgnoreCase) && !text.StartsWith("@angular", StringComparison.Ordinal);

    private HashSet<string> CreatedIn(SourceFile file) => createdIn.TryGetValue(file.Path, out var names) ? names
        : createdIn[file.Path] = [.. ModuleCreation.Matches(file.Text).Select(match => match.Groups["name"].Value)];

    /// <summary>A manifest lists compilers and large libraries too, whose scripts are not worth reading.</summary>
    private bool MayBeForAngular(string specifier)
    {
        var package = Specifiers.SplitPackage(specifier).Package;
        return package != "angular" && (NamesAngular(specifier) || package.StartsWith("ng", StringComparison.Ordinal)
            || manifests.Installed(package).Any(folder => manifests.DependenciesIn(folder).Any(listed => listed.Name == "angular")
                || manifests.In(folder).Any(manifest => NamesAngular(manifest["description"]?.Text ?? "")
                    || manifest["keywords"]?.Strings.Any(keyword => NamesAngular(keyword.Text)) == true)
                || (imports.Contains(specifier) && EntriesOf(specifier).Any(entry => NamesAngular(TextOf(entry, disk) ?? "")))));
    }

    private IEnumerable<string> EntriesOf(string specifier)
    {
        var (package, subpath) = Specifiers.SplitPackage(specifier);
        if (manifests.Installed(package).FirstOrDefault() is not { } folder)
        {
            return [];
        }

        var mains = subpath.Trim('.', '/') is not "" and var inner ? [inner]
            : manifests.In(folder).Select(manifest => manifest["main"])
                .FirstOrDefault(main => main is not null)?.Strings.Select(main => main.Text)
                ?? ["index"];
        return mains.Select(main => ScriptAt(Paths.From(folder, main))).OfType<string>();
    }

    private string? ScriptAt(string path) =>
        ((string[])[path, path + ".js", Path.Join(path, "index.js")])
            .FirstOrDefault(file => FileTypes.Scripts.Includes(file) && disk.IsFile(file));

    /// <summary>A script and what it imports by relative paths.</summary>
    private List<SourceFile> FilesFrom(string entry)
    {
        if (byEntry.TryGetValue(entry, out var files))
        {
            return files;
        }

        byEntry[entry] = files = [];
        var seen = new HashSet<string> { entry };
        var pending = new Queue<string>(seen);
        while (files.Count < MostFilesOfPackage && pending.TryDequeue(out var path))
        {
            var text = TextOf(path, disk) ?? "";
            files.Add(new SourceFile(path, text));
            var targets = RelativeImport.Matches(text)
                .Select(match => ScriptAt(Paths.From(Path.GetDirectoryName(path)!, match.Groups[1].Value)));
            foreach (var target in targets.OfType<string>().Where(seen.Add))
            {
                pending.Enqueue(target);
            }
        }

        return files;
    }
}
