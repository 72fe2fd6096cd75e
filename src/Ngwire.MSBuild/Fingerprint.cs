using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Ngwire.MSBuild;

/// <summary>
/// Tells whether a call would give the same result as before. A target's Inputs and Outputs cannot: they miss a deleted source, and
/// a file that is replaced by an older one.
/// </summary>
internal static class Fingerprint
{
    private const string OwnSettings = "ngwire.json";

    private static readonly string[] SettingsNames =
        [OwnSettings, "ng-annotate-config.json", "tsconfig.json", "jsconfig.json", "package.json"];

    private static readonly Regex Word = new("""
        "(?<word>[^"]*)"|(?<word>[^\s="]+)
        """);

    public static string Of(IEnumerable<string> lines)
    {
        using var hash = SHA256.Create();
        return BitConverter.ToString(hash.ComputeHash(Encoding.UTF8.GetBytes(string.Join("\n", lines))), 0, 8).Replace("-", "");
    }

    /// <summary>Covers the sources, the settings above them, and what those or the arguments name, such as a plugin.</summary>
    public static string OfInputs(string commandLine, string[] sources, string arguments, string[] skipped)
    {
        var settings = sources.Append(".").Select(Paths.Full).SelectMany(SelfAndParents).Distinct()
            .SelectMany(folder => SettingsNames.Select(name => Path.Combine(folder, name))).Where(File.Exists).ToList();
        var named = settings.Where(file => Path.GetFileName(file) == OwnSettings)
            .SelectMany(file => NamedIn(File.ReadAllText(file), Path.GetDirectoryName(file)))
            .Concat(NamedIn(arguments, Paths.Full(".")));
        var files = sources.Select(Paths.Full).Concat(named).Distinct().SelectMany(path => FilesOf(path, skipped)).Concat(settings);
        return Of([commandLine, .. files.Where(File.Exists).OrderBy(file => file, StringComparer.Ordinal).Select(Stamp)]);
    }

    // Any word may be a path. One such as a source root's "/" must not start a search of the whole disk.
    private static IEnumerable<string> NamedIn(string text, string folder) =>
        Word.Matches(text).Cast<Match>().Select(word => word.Groups["word"].Value)
            .Where(word => word.Trim('.', '/', '\\').Length > 0 && word.IndexOfAny(Path.GetInvalidPathChars()) < 0)
            .Select(word => Path.Combine(folder, word))
            .Where(path => File.Exists(path) || (Directory.Exists(path) && Paths.Covers(folder, path)))
            .Select(Paths.Full);

    // A link's own time says nothing about its target, so its content counts.
    private static string Stamp(string path) => new FileInfo(path) is var file && file.Attributes.HasFlag(FileAttributes.ReparsePoint)
        ? $"{path} {Of(TryReadLines(path))}"
        : $"{path} {file.Length} {file.LastWriteTimeUtc.Ticks}";

    private static string[] TryReadLines(string path)
    {
        try
        {
            return File.ReadAllLines(path);
        }
        catch (FileNotFoundException)
        {
            return [];
        }
    }

    private static IEnumerable<string> SelfAndParents(string path) =>
        Path.GetDirectoryName(path) is { } parent ? [path, .. SelfAndParents(parent)] : [path];

    // A link may lead back to an enclosing folder, so only a few are followed on one path.
    private static IEnumerable<string> FilesOf(string path, string[] skipped, int linksLeft = 3) =>
        skipped.Contains(path) || linksLeft < 0 ? []
        : !Directory.Exists(path) ? [path]
        : Directory.GetFiles(path).Except(skipped).Concat(new DirectoryInfo(path).GetDirectories().Where(IsSearched).SelectMany(folder =>
            FilesOf(folder.FullName, skipped, linksLeft - (folder.Attributes.HasFlag(FileAttributes.ReparsePoint) ? 1 : 0))));

    private static bool IsSearched(DirectoryInfo folder) =>
        folder.Name[0] != '.' && folder.Name is not ("node_modules" or "bower_components");
}
