using Ngwire.Cli.Commands;
using Ngwire.Cli.Messages;

namespace Ngwire.Cli.Input;

/// <summary>Tells files, folders and globs apart, and collects the files of each.</summary>
internal sealed class InputFinder
{
    private readonly string currentFolder = Directory.GetCurrentDirectory();
    private readonly Exclusions exclusions = new();
    private readonly Call call;
    private readonly FileTypes types;
    private readonly string? outputFolder;
    private readonly bool showsFullPaths;

    public InputFinder(Call call, FileTypes types, string? outputFolder, bool showsFullPaths, bool appliesExclusions = true)
    {
        this.call = call;
        this.types = types;
        this.outputFolder = outputFolder;
        this.showsFullPaths = showsFullPaths;

        // Flags add to the file's exclusions: one more --exclude must not bring vendored code back in.
        if (appliesExclusions && call.InFile(Inputs.Exclude) is { } patterns)
        {
            exclusions.Add(Inputs.Exclude.FromJson(patterns), Paths.Full(Path.Combine(".", patterns.Folder)));
        }

        if (appliesExclusions && call.HasFlag(Inputs.Exclude))
        {
            exclusions.Add(call.Get(Inputs.Exclude), currentFolder);
        }
    }

    public List<InputFile> Files { get; } = [];

    /// <summary>The sources of other types that searches passed over.</summary>
    public List<InputFile> Skipped { get; } = [];

    /// <summary>Where a search's problems go, if not to the call's reporter.</summary>
    public Reporter Reporter { get => field ?? call.Reporter; init; }

    /// <summary>Collects an input's files, and returns the folder that their layout starts from.</summary>
    public string Add(string input) =>
        File.Exists(input) ? AddFile(Paths.Full(input))
        : Directory.Exists(input) ? AddFolder(Paths.Full(input))
        : Glob.IsPattern(input) ? AddMatches(input)
        : throw call.Refuse(Inputs.Names, $"`{input}` does not exist.", "Check the path.");

    private string AddFile(string path)
    {
        var folder = Path.GetDirectoryName(path)!;
        if (!exclusions.Covers(path, folder))
        {
            Files.Add(new InputFile(Display(path), path, Paths.Real(path)));
        }

        return folder;
    }

    private string AddFolder(string folder)
    {
        if (!Search(folder, glob: null))
        {
            Reporter.Report(FileProblems.NoSources(Display(folder), types.ToString()));
        }

        return folder;
    }

    private string AddMatches(string input)
    {
        var (folder, pattern) = Glob.Split(input);
        return Directory.Exists(folder) && Search(Paths.Full(folder), new Glob(pattern))
            ? Paths.Full(folder)
            : throw call.Refuse(Inputs.Names, $"No file matches `{input}`.", "Check the pattern and the exclusions.");
    }

    private bool Search(string folder, Glob? glob)
    {
        var search = new FolderSearch(folder, glob, types, exclusions, outputFolder, Display);
        search.Run();
        Files.AddRange(search.Files);
        Skipped.AddRange(search.Skipped);
        Reporter.Report(search.Problems);
        return search.Files.Count + search.Problems.Count > 0;
    }

    private string Display(string path) => showsFullPaths ? path : Path.GetRelativePath(currentFolder, path);
}
