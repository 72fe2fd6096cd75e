using Ngwire.Cli.Commands;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Input;

/// <summary>Searches for a call's inputs, and turns what it finds, or does not find, into the command's files and messages.</summary>
internal sealed class InputFinder
{
    private readonly string currentFolder = SystemDisk.Instance.CurrentFolder;
    private readonly FileSearch search;
    private readonly Call call;
    private readonly bool showsFullPaths;

    public InputFinder(Call call, FileTypes types, string? outputFolder, bool showsFullPaths, bool appliesExclusions = true)
    {
        this.call = call;
        this.showsFullPaths = showsFullPaths;
        search = new FileSearch(types) { Outputs = outputFolder is null ? [] : [outputFolder], ManyFoldersFound = Heap.PrepareEarly };

        // Flags add to the file's exclusions: one more --exclude must not bring vendored code back in.
        if (appliesExclusions && call.InFile(InputSettings.Exclude) is { } patterns)
        {
            search.Exclusions.Add(InputSettings.Exclude.FromJson(patterns), Paths.Full(Path.Combine(".", patterns.Folder)));
        }

        if (appliesExclusions && call.HasFlag(InputSettings.Exclude))
        {
            search.Exclusions.Add(call.Get(InputSettings.Exclude), currentFolder);
        }
    }

    public List<InputFile> Files { get; } = [];

    /// <summary>The sources of other types that searches passed over.</summary>
    public List<InputFile> Skipped { get; } = [];

    /// <inheritdoc cref="SearchResult.Extras"/>
    public List<InputFile> Extras { get; } = [];

    /// <summary>Where a search's problems go, if not to the call's reporter.</summary>
    public Reporter Reporter { get => field ?? call.Reporter; init; }

    /// <summary>Collects an input's files, and returns the folder that their layout starts from.</summary>
    /// <param name="input">A file, a folder or a glob.</param>
    /// <param name="setting">What gave it, if not the call's own inputs.</param>
    public string Add(string input, Setting? setting = null)
    {
        var found = search.Find(input, currentFolder);
        InputFile ToInput(FoundFile file) =>
            new(Display(file.FullPath), file.FullPath, file.RealPath) { WasFound = found.Kind != InputKind.File, Status = file.Status };

        Files.AddRange(found.Files.Select(ToInput));
        Skipped.AddRange(found.Skipped.Select(ToInput));
        Extras.AddRange(found.Extras.Select(ToInput));
        Reporter.Report(found.Unreadable.Select(folder => DiskErrors.Unreadable(Display(folder.Folder), folder.Error)));
        switch (found.Kind, IsEmpty: found.Files.Count + found.Unreadable.Count == 0)
        {
            case (InputKind.Missing, _):
                throw call.Refuse(setting ?? InputSettings.Names, $"`{input}` does not exist.", "Check the path.");
            case (InputKind.Glob, IsEmpty: true):
                throw call.Refuse(setting ?? InputSettings.Names, $"No file matches `{input}`.", "Check the pattern and the exclusions.");
            case (InputKind.Folder, IsEmpty: true):
                Reporter.Report(FileProblems.NoSources(Display(found.Root), search.Types.ToString()));
                break;
        }

        return found.Root;
    }

    /// <summary>Whether the user's patterns leave out a path, which need not exist.</summary>
    public bool Excludes(string fullPath, string inputFolder) => search.Exclusions.Covers(fullPath, inputFolder);

    private string Display(string path) => showsFullPaths ? path : Path.GetRelativePath(currentFolder, path);
}
