using System.Diagnostics;
using Ngwire.Cli.Messages;
using Ngwire.Projects;

namespace Ngwire.Cli.Bundling;

/// <summary>
/// Builds again whenever the inputs change, until the process is ended. It polls, because the system's notifications miss changes on
/// shared and container mounts, and would have to cover all of node_modules.
/// </summary>
internal static class Watcher
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    // However large the app, looking for changes takes a tenth of one core at most.
    private const int RestPerLook = 9;

    public static void Run(BuildJob job, Terminal terminal)
    {
        // A wrong call ends the first build. Later, an input that has gone is only a state to wait out.
        var built = Look(job);
        job.Run(new Reporter(terminal));
        terminal.PrintError("Watching for changes. Ctrl+C stops.\n");
        for (var seen = built; ;)
        {
            var started = Stopwatch.GetTimestamp();
            var now = Look(job);
            var rest = Stopwatch.GetElapsedTime(started) * RestPerLook;

            // Two equal looks in a row: an editor has finished saving.
            if (!now.SequenceEqual(built) && now.SequenceEqual(seen))
            {
                built = now;
                Rebuild(job, new Reporter(terminal));
            }

            seen = now;
            Thread.Sleep(rest > Interval ? rest : Interval);
        }
    }

    private static void Rebuild(BuildJob job, Reporter reporter)
    {
        try
        {
            job.Run(reporter);
        }
        catch (Exception error)
        {
            reporter.Report((error as StopException)?.Diagnostic ?? (error as SettingsException)?.Diagnostic
                ?? FileProblems.Unexpected(CommandLine.Name, error));
        }
    }

    private static List<(string Path, long Length, DateTime Written)> Look(BuildJob job)
    {
        try
        {
            return job.FindInputs(Reporter.Silent).Select(path => new FileInfo(path))
                .Select(file => (file.FullName, file.Exists ? file.Length : -1, file.LastWriteTimeUtc)).ToList();
        }
        catch (Exception error) when (error is StopException or SettingsException || DiskErrors.IsFromSystem(error))
        {
            return [];
        }
    }
}
