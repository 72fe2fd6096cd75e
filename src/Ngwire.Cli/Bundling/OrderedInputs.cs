using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Bundling;

/// <param name="File">The file.</param>
/// <param name="Folder">The input folder that it was found in; null if it was named.</param>
internal sealed record OrderedInput(InputFile File, string? Folder);

/// <summary>The inputs of a command that makes one file of many, and so keeps the order in which they are given.</summary>
internal static class OrderedInputs
{
    public static bool IsMinified(string name) => name.EndsWith(".min.js", StringComparison.OrdinalIgnoreCase);

    /// <summary>What the call writes; null for standard output.</summary>
    public static string? PathOf(Call call, TextSetting setting)
    {
        // As for every command, a settings file's output is for that file's inputs alone.
        var isForOthers = !call.HasFlag(setting) && call.HasFlag(InputSettings.Names) && call.InFile(InputSettings.Names) is not null;
        return isForOthers || call.Get(setting) is "-" ? null : call.Get(setting);
    }

    /// <summary>The one file that the call writes; null for standard output.</summary>
    public static string? OutputOf(Call call, TextSetting setting)
    {
        var path = PathOf(call, setting);
        return path is not null && (Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
            ? throw call.Refuse(setting, $"`{path}` is a folder.", $"Name a file, such as `{Path.Join(path, "app.js")}`.")
            : path;
    }

    /// <summary>Each file once, at its first mention, and a folder's in the order of their paths. Also the sources passed over.</summary>
    public static (List<OrderedInput> Inputs, List<InputFile> Skipped) Find(Call call, FileTypes types, string? output, Reporter reporter)
    {
        var names = call.Get(InputSettings.Names);
        if (names.Count == 0 || names.Contains("-"))
        {
            throw StopException.WrongCall(names.Count == 0 ? "No input is given." : $"`{call.CommandName}` cannot read standard input.",
                "Name files, folders or globs.");
        }

        var realOutput = output is null ? null : Paths.Real(output);
        var finder = new InputFinder(call, types, outputFolder: null, names.All(Path.IsPathRooted)) { Reporter = reporter };
        List<OrderedInput> inputs = [];
        foreach (var name in names)
        {
            var folder = finder.Add(name);
            inputs.AddRange(finder.Files.OrderBy(file => file.Path.Replace('\\', '/'), StringComparer.Ordinal)
                .Select(file => new OrderedInput(file, file.WasFound ? folder : null)));
            finder.Files.Clear();
        }

        var skipped = SkippedSources.LeftOut(finder.Skipped, inputs.Select(input => input.File))
            .FindAll(file => file.RealPath != realOutput);
        reporter.Report(SkippedSources.Warning(skipped.FindAll(file => !IsMinified(file.Path))));
        return inputs.Exists(input => input.Folder is null && input.File.RealPath == realOutput)
            ? throw call.Refuse(OutputSettings.Output, $"The result would overwrite the input `{output}`.", "Name another output.")
            : ([.. inputs.Where(input => input.File.RealPath != realOutput).DistinctBy(input => input.File.RealPath)], skipped);
    }

    /// <summary>The files that can be read. The others are reported.</summary>
    public static List<(OrderedInput Input, SourceFile Source)> Read(Call call, List<OrderedInput> inputs, Reporter reporter)
    {
        LoadedFile[] files;
        using (var progress = new Progress(call.Terminal, inputs.Count))
        {
            files = SourceReader.ReadAll(call, [.. inputs.Select(input => input.File)], progress);
        }

        reporter.Report(files.Select(file => file.Problem).OfType<Diagnostic>());

        // The output is UTF-8, so here a wrong guess changes what the app shows.
        reporter.Report(files.Where(file => file.Encoding is { IsGuess: true }).Select(file => FileProblems.ConvertedOnGuess(file.Input.Path)));
        return [.. inputs.Zip(files).Where(pair => pair.Second.IsText).Select(pair => (pair.First, pair.Second.Source!))];
    }
}
