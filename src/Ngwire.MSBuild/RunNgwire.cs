using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Ngwire.MSBuild;

/// <summary>One call of the command, skipped while its inputs stay the same. Only the package's own targets use it.</summary>
public sealed class RunNgwire : ToolTask
{
    private readonly List<string> printed = [];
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

    /// <summary>The staged files, each with the <c>Destination</c> that it is to be copied to.</summary>
    [Output]
    public ITaskItem[] Results { get; private set; } = [];

    protected override string ToolName => Path.DirectorySeparatorChar == '/' ? "dotnet" : "dotnet.exe";

    protected override Encoding StandardOutputEncoding => Encoding.UTF8;

    protected override Encoding StandardErrorEncoding => Encoding.UTF8;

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
        else if (Destination.Length > 0 && Sources.Any(source => Paths.Full(source) == Paths.Full(Destination)))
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

        string[] generated = [.. BuildFolders.Append(Destination).Where(path => path.Length > 0).Select(Paths.Full)];
        commandLine = CommandLine(stage, generated);
        var journal = Path.Combine(state, "journal");
        EnvironmentVariables = [$"{Fingerprint.JournalVariable}={Paths.Full(journal)}"];
        List<string> Inputs() => [Paths.Full(CommandAssembly), .. Fingerprint.PathsIn(journal, generated)];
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

    private string CommandLine(string stage, string[] generated)
    {
        var line = new CommandLineBuilder();
        line.AppendFileNameIfNotNull(Paths.Full(CommandAssembly));
        line.AppendSwitch(Command);
        line.AppendFileNamesIfNotNull([.. Sources.Select(Paths.Relative)], " ");
        if (Destination.Length > 0)
        {
            line.AppendSwitchIfNotNull("--output ", WritesOneFile ? Path.Combine(stage, Path.GetFileName(Destination)) : stage);
        }

        // Findings reads the text form, whatever ngwire.json chooses.
        line.AppendSwitchIfNotNull("--format ", Command == "check" ? "text" : null);

        // What the build itself writes is no source, even inside a source folder.
        foreach (var path in generated.Where(path => Sources.Any(source => Paths.Covers(source, path))))
        {
            line.AppendSwitchIfNotNull("--exclude ", "./" + Paths.Relative(path));
        }

        line.AppendTextUnquoted(" " + Arguments);
        return line.ToString();
    }

    private TaskItem Result(string stage, string file)
    {
        var folder = WritesOneFile ? Path.GetDirectoryName(Paths.Full(Destination)) : Destination;
        var destination = Paths.Relative(Path.Combine(folder, file.Substring(stage.Length + 1)));
        if (IsSource(destination))
        {
            Log.LogError($"A result would be written to `{destination}`, which is among the sources. Name another Destination.");
        }

        var result = new TaskItem(Paths.Escape(file));
        result.SetMetadata(nameof(Destination), Paths.Escape(destination));
        return result;
    }

    private bool IsSource(string file) => Sources.Any(source => Paths.Covers(source, file) && !Paths.Covers(source, Destination));

    private static IEnumerable<string> StagedFiles(string stage) => Directory.Exists(stage)
        ? Directory.GetFiles(stage, "*", SearchOption.AllDirectories).OrderBy(file => file, StringComparer.Ordinal)
        : [];
}
