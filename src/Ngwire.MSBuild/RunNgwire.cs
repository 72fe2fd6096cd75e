using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Ngwire.MSBuild;

/// <summary>One call of the command, skipped while its inputs stay the same. Only the package's own targets use it.</summary>
public sealed class RunNgwire : ToolTask
{
    private readonly List<string> printed = [];
    private readonly RealPaths disk = new();
    private HashSet<string>? earlierOutputs;
    private string commandLine = "";

    [Required]
    public string[] Sources { get; set; } = [];

    [Required]
    public string Command { get; set; } = "";

    /// <summary>A folder, or a file if it ends in <c>.js</c>. Empty for a command that writes nothing.</summary>
    public string Destination { get; set; } = "";

    public string Arguments { get; set; } = "";

    [Required]
    public string CommandAssembly { get; set; } = "";

    [Required]
    public string StateFolder { get; set; } = "";

    public string[] BuildFolders { get; set; } = [];

    /// <summary>The files that the last build wrote.</summary>
    public string[] EarlierOutputs { get; set; } = [];

    /// <summary>The staged files, each with the <c>Destination</c> that it is to be copied to.</summary>
    [Output]
    public ITaskItem[] Results { get; private set; } = [];

    protected override string ToolName => Path.DirectorySeparatorChar == '/' ? "dotnet" : "dotnet.exe";

    protected override Encoding StandardOutputEncoding => Encoding.UTF8;

    protected override Encoding StandardErrorEncoding => Encoding.UTF8;

    private Layout Layout => new(Sources, Destination, disk);

    private bool WritesOneFile => Destination.EndsWith(".js", StringComparison.OrdinalIgnoreCase);

    public override bool Execute()
    {
        try
        {
            return HasUsableDestination() && Run();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Log.LogErrorFromException(error);
            return false;
        }
    }

    protected override string GenerateFullPathToTool() =>
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") is { } host && File.Exists(host) ? host : ToolName;

    protected override string GenerateCommandLineCommands() => commandLine;

    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance) => printed.Add(singleLine);

    // Run reports the failure, once the findings are logged.
    protected override bool HandleTaskExecutionErrors() => false;

    private bool HasUsableDestination()
    {
        if (Destination.Length == 0 && Command != "check")
        {
            Log.LogError($"The Ngwire item `{Sources[0]}` has no Destination. Add one, such as Destination=\"wwwroot/js\".");
        }
        else if (Layout.DestinationIsSource)
        {
            Log.LogError($"The Destination `{Destination}` is also a source. Name another place, since cleaning deletes the outputs.");
        }

        return !Log.HasLoggedErrors;
    }

    private bool Run()
    {
        var state = Path.Combine(StateFolder, Fingerprint.Of([Command, Destination, Arguments]));
        var stage = Path.Combine(state, "results");
        var (fingerprintFile, messagesFile) = (Path.Combine(state, "fingerprint"), Path.Combine(state, "messages"));

        // What the build itself writes is no source, even inside a source folder.
        string[] written = [.. BuildFolders.Append(Destination).Where(path => path.Length > 0).Select(Paths.Full)];
        string[] excluded = [.. written.SelectMany(Layout.NamesInSources)];
        commandLine = CommandLine(stage, excluded);
        var journal = Path.Combine(state, "journal");
        EnvironmentVariables = [$"{Fingerprint.JournalVariable}={Paths.Full(journal)}", Findings.AsJson];
        List<string> Inputs() => [Paths.Full(CommandAssembly), .. Fingerprint.PathsIn(journal, [.. written, .. excluded])];
        string Current() => Fingerprint.Of([commandLine, .. Inputs().Select(Fingerprint.Stamp), .. StagedFiles(stage)]);

        var succeeded = File.Exists(fingerprintFile) && File.Exists(journal) && File.ReadAllText(fingerprintFile) == Current();
        if (succeeded)
        {
            Log.LogMessage($"ngwire {Command} is up to date.");
            printed.AddRange(File.ReadAllLines(messagesFile));
        }
        else
        {
            Directory.CreateDirectory(state);
            Directory.Delete(state, recursive: true);
            Directory.CreateDirectory(stage);

            // Otherwise the copy would make this folder later, and it would count as a change among the sources.
            Directory.CreateDirectory(Destination.Length == 0 ? state : Path.GetDirectoryName(Paths.Full(Destination)));
            var started = DateTime.UtcNow;
            succeeded = base.Execute();
            if (succeeded && File.Exists(journal) && !Inputs().Exists(path => Fingerprint.WasSavedSince(path, started)))
            {
                File.WriteAllLines(messagesFile, printed);
                File.WriteAllText(fingerprintFile, Current());
            }
        }

        if (!Findings.Report(printed, Log) && !succeeded)
        {
            Log.LogError($"ngwire {Command} ended with status {ExitCode}.\n{string.Join("\n", printed)}");
        }

        Results = succeeded ? [.. StagedFiles(stage).Select(file => Result(stage, file))] : [];
        return succeeded && !Log.HasLoggedErrors;
    }

    private string CommandLine(string stage, string[] excluded)
    {
        var line = new CommandLineBuilder();
        line.AppendFileNameIfNotNull(Paths.Full(CommandAssembly));
        line.AppendSwitch(Command);
        line.AppendFileNamesIfNotNull([.. Sources.Select(Paths.Relative)], " ");
        if (Destination.Length > 0)
        {
            line.AppendSwitchIfNotNull("--output ", WritesOneFile ? Path.Combine(stage, Path.GetFileName(Destination)) : stage);
        }

        // In this format, whatever ngwire.json chooses, findings are messages like any other.
        line.AppendSwitchIfNotNull("--format ", Command == "check" ? "text" : null);

        foreach (var path in excluded)
        {
            line.AppendSwitchIfNotNull("--exclude ", path);
        }

        line.AppendTextUnquoted(" " + Arguments);
        return line.ToString();
    }

    private TaskItem Result(string stage, string file)
    {
        var folder = WritesOneFile ? Path.GetDirectoryName(Paths.Full(Destination)) : Destination;
        var name = file.Substring(stage.Length + 1);
        var destination = Paths.Relative(Path.Combine(folder, name));
        if (Layout.IsSource(destination) || Layout.IsLinkedSource(destination, name))
        {
            Log.LogError($"A result would be written to `{destination}`, which is among the sources. Name another Destination.");
        }
        else if (Layout.IsInSourceFolder(destination) && WouldBeLost(destination, file))
        {
            Log.LogError($"A result would replace `{destination}`, which lies in a source folder and which the last build did not write. "
                + "Name another Destination, or delete the file if it is an old result.");
        }

        var result = new TaskItem(Paths.Escape(file));
        result.SetMetadata(nameof(Destination), Paths.Escape(destination));
        return result;
    }

    private bool WouldBeLost(string file, string result) => File.Exists(file)
        && !(earlierOutputs ??= [.. EarlierOutputs.Select(disk.Of)]).Contains(disk.Of(file))
        && !File.ReadAllBytes(file).SequenceEqual(File.ReadAllBytes(result));

    private static IEnumerable<string> StagedFiles(string stage) => Directory.Exists(stage)
        ? Directory.GetFiles(stage, "*", SearchOption.AllDirectories).OrderBy(file => file, StringComparer.Ordinal)
        : [];
}
