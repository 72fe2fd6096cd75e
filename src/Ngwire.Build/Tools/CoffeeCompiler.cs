using System.Globalization;
using System.Text.RegularExpressions;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>Compiles CoffeeScript with the app's own compiler, because versions 1 and 2 give code different meanings.</summary>
internal sealed partial class CoffeeCompiler(BuildOptions options)
{
    private Dictionary<SourceFile, MappedCode> compiled = [];

    [GeneratedRegex(@"(?<file>\d+)\.(?:lit)?coffee:(?<line>\d{1,9}):(?<column>\d{1,9}): (?:error: )?(?<message>.+)")]
    private static partial Regex PlacedError { get; }

    /// <summary>The parts, less the CoffeeScript ones if any of those fails.</summary>
    public List<Part> Compile(List<Part> parts, BuildReport report)
    {
        var coffee = parts.FindAll(part => part.IsCoffee);
        var due = coffee.FindAll(part => !compiled.ContainsKey(part.File));
        if (report.HasErrors || (due.Count > 0 && !Run(due, report)))
        {
            return parts.FindAll(part => !part.IsCoffee);
        }

        compiled = coffee.ToDictionary(part => part.File, part => compiled[part.File]);
        coffee.ForEach(part => part.Become(compiled[part.File]));
        return parts;
    }

    private static Diagnostic Explain(string failure, Tool tool, List<Part> parts)
    {
        if (PlacedError.Match(failure) is { Success: true } match && parts.ElementAtOrDefault(Number("file")) is { } part)
        {
            var line = Math.Clamp(Number("line") - 1, 0, part.Source.Lines.LineCount - 1);
            return part.At(part.Source.Lines.StartOf(line) + Number("column") - 1, "syntax-error", Severity.Error,
                $"{match.Groups["message"].Value.Trim()}.", $"Fix the code. The compiler is {tool.Location}; --coffee names another.");
        }

        return new Diagnostic("tool-failed", Severity.Error, tool.Location, failure.ReplaceLineEndings(" "), "Check that it runs by itself, or name another with --coffee.");

        int Number(string group) => int.TryParse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : -1;
    }

    /// <summary>One run does all files, since starting Node takes longer than compiling them.</summary>
    private bool Run(List<Part> parts, BuildReport report)
    {
        if (Tool.Find(options.Coffee ?? "coffee", parts[0].File.Path) is not { } tool)
        {
            report.Add(new Diagnostic("missing-tool", Severity.Error, parts[0].File.Path,
                options.Coffee is null ? "There is no `coffee` in node_modules/.bin or on the PATH to compile this file." : $"There is no compiler `{options.Coffee}`.",
                "Run `npm install --save-dev coffeescript` for version 2, or `npm install --save-dev coffeescript@1` for version 1. --coffee names one elsewhere."));
            return false;
        }

        var folder = Directory.CreateTempSubdirectory("ngwire-").FullName;
        try
        {
            for (var i = 0; i < parts.Count; i++)
            {
                File.WriteAllText(Path.Join(folder, i + (parts[i].HasExtension(".coffee") ? ".coffee" : ".litcoffee")), parts[i].Source.Text);
            }

            var failure = tool.Run(["--compile", "--map", .. options.Bare ? ["--bare"] : Array.Empty<string>(), folder]).Failure ?? Collect(parts, folder);
            report.Add(failure is null ? [] : [Explain(failure, tool, parts)]);
            return failure is null;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>What is wrong with the compiler's output, if anything.</summary>
    private string? Collect(List<Part> parts, string folder)
    {
        for (var i = 0; i < parts.Count; i++)
        {
            var path = Path.Join(folder, i + ".js");
            if (!File.Exists(path))
            {
                return $"It wrote nothing for {parts[i].File.Path}.";
            }

            var source = new SourceText(path, File.ReadAllText(path));
            var (text, map, warning) = SourceMapper.Map(source, new EditList([]), folder, inputMap: null, CommentStyle.Slashes);
            if (warning is not null)
            {
                return warning.Message;
            }

            compiled[parts[i].File] = new MappedCode(text, map);
        }

        return null;
    }
}
