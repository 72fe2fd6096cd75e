using System.Text.RegularExpressions;

namespace Ngwire.Tests.Annotate;

/// <summary>A script, or a folder of scripts, in tests/fixtures. docs/internals/testing.md describes the format.</summary>
internal sealed partial class Fixture
{
    private const string ExpectedMark = ".expected";

    private static readonly string Root = Repository.PathOf("tests/fixtures");

    private readonly string location;

    public Fixture(string name)
    {
        location = Path.GetFullPath(name, Root);
        var paths = Directory.Exists(location) ? ScriptsIn(location) : [location];
        Files = [.. paths.Select(path => new SourceFile(path, File.ReadAllText(path)))];
        Options = Files
            .SelectMany(file => OptionsComment.Match(file.Text).Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Aggregate(new AnnotateOptions(), With);
    }

    public static IEnumerable<string> Names => ScriptsIn(Path.Join(Root, "files"))
        .Concat(Directory.GetDirectories(Path.Join(Root, "projects")))
        .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'));

    public IReadOnlyList<SourceFile> Files { get; }

    public AnnotateOptions Options { get; }

    /// <summary>Whether it has syntax that only ngwire's own parser reads.</summary>
    public bool IsBeyondJavaScript => Path.GetRelativePath(Root, location).Contains("typescript", StringComparison.Ordinal);

    [GeneratedRegex(@"// options: ([^\r\n]*)")]
    private static partial Regex OptionsComment { get; }

    [GeneratedRegex(@"// reports: ([\w-]+)")]
    private static partial Regex ReportsComment { get; }

    public static string ExpectedText(SourceFile file) =>
        File.Exists(ExpectedPath(file)) ? File.ReadAllText(ExpectedPath(file)) : file.Text;

    public static IEnumerable<(int Line, string Code)> ExpectedDiagnostics(SourceFile file) =>
        ReportsComment.Matches(file.Text).Select(match => (file.Text.AsSpan(0, match.Index).Count('\n') + 1, match.Groups[1].Value));

    public static void Expect(SourceFile file, string text)
    {
        if (text == file.Text)
        {
            File.Delete(ExpectedPath(file));
        }
        else
        {
            File.WriteAllText(ExpectedPath(file), text);
        }
    }

    private static string ExpectedPath(SourceFile file) => Path.ChangeExtension(file.Path, ExpectedMark + Path.GetExtension(file.Path));

    private static IEnumerable<string> ScriptsIn(string folder) => Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
        .Where(path => Path.GetExtension(path) is ".js" or ".mjs" or ".cjs" or ".jsx" or ".ts" or ".tsx")
        .Where(path => Path.GetExtension(Path.GetFileNameWithoutExtension(path)) != ExpectedMark);

    private AnnotateOptions With(AnnotateOptions options, string word) => word.Split(['=', ':']) switch
    {
        ["remove"] => options with { Mode = AnnotateMode.Remove },
        ["rebuild"] => options with { Mode = AnnotateMode.Rebuild },
        ["force"] => options with { Force = true },
        ["explicit-only"] => options with { ExplicitOnly = true },
        ["single-quotes"] => options with { SingleQuotes = true },
        ["regexp", var pattern] => options with { ModulePattern = new Regex(pattern) },
        ["enable", var name] => options with { Enable = [.. options.Enable, name] },
        ["rename", var from, var to] => options with { Rename = new Dictionary<string, string>(options.Rename) { [from] = to } },
        ["alias", var name, var path] =>
            options with { Aliases = new Dictionary<string, string>(options.Aliases) { [name] = Path.Join(location, path) } },
        _ => throw new FormatException($"{location} has the unknown option `{word}`."),
    };
}
