using System.Text;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli.Output;

/// <summary>Runs a command that turns each source into a new version of itself: finds, reads, rewrites, saves and reports.</summary>
internal sealed class Rewriter(Destination destination, MapChoice? maps, Terminal terminal)
{
    public static (int Files, int Changed) Run(Call call, FileTypes types, RewriteProject rewriteProject)
    {
        var inputs = Inputs.Find(call, types, Destination.OutputOf(call));
        var destination = Destination.Choose(call, inputs);
        var rewriter = new Rewriter(destination, MapChoice.Read(call, destination), call.Terminal);
        var files = destination.Kind == DestinationKind.Folder ? inputs.Files : Inputs.OneNameEach(inputs.Files);

        Outcome[] outcomes;
        using (var progress = new Progress(call.Terminal, files.Count))
        {
            outcomes = rewriter.RewriteAll(SourceReader.ReadAll(call, files, progress), rewriteProject, progress);
        }

        call.Reporter.Report(SkippedSources.Warning(inputs.Skipped));
        foreach (var outcome in outcomes)
        {
            call.Reporter.Report(outcome.Diagnostics);
            if (outcome.Printed is { } bytes)
            {
                call.Terminal.Print(bytes);
            }
        }

        var changed = outcomes.Count(outcome => outcome is { Changed: true, IsUnsaved: false });
        if (changed > 0 && call.Get(OutputSettings.Check))
        {
            call.Reporter.Report(FileProblems.WouldChange(changed));
        }

        call.Reporter.Summary = destination.Describe(outcomes);
        return (outcomes.Length, changed);
    }

    private Outcome[] RewriteAll(LoadedFile[] files, RewriteProject rewriteProject, Progress progress)
    {
        progress.Begin("Analysing");
        using var saver = new Saver(destination, files);
        var sources = files.Where(file => file.IsText).ToDictionary(file => file.Input.Path, file => file.Source!);
        var analysed = Inputs.OneNameEach([.. files.Where(file => file.IsText).Select(file => file.Input)])
            .ToDictionary(file => file.RealPath, file => sources[file.Path]);
        var rewrite = rewriteProject([.. analysed.Values], () =>
        {
            progress.Advance();
            saver.FileParsed();
        });

        // The first result starts the analysis, which wants all cores; asking from several threads would only block them.
        // No file is saved until all are rewritten, so a call that turns out wrong writes nothing.
        var first = Array.FindIndex(files, file => file.IsText) + 1;
        var leading = Array.ConvertAll(files[..first], Rewrite);
        saver.AnalysisEnded();
        Outcome[] outcomes = [.. leading, .. Cores.Map(files[first..], Rewrite)];

        // A pass of its own: taking turns with the file system for each file would keep the processor's caches cold for both.
        progress.Begin("Writing");
        Cores.Map(outcomes, saver.Prepare);
        saver.Commit();
        return Cores.Map(outcomes, outcome =>
        {
            progress.Advance();
            return saver.Finish(outcome) is { } problem
                ? outcome with { Diagnostics = [.. outcome.Diagnostics, problem], IsUnsaved = true }
                : outcome;
        });

        Outcome Rewrite(LoadedFile file)
        {
            try
            {
                if (!file.IsText)
                {
                    return Failed(file, [file.Problem]);
                }

                // A second name of a file gets the same result, without the messages.
                var source = analysed[file.Input.RealPath];
                var outcome = Render(file, source, file.Encoding, rewrite(source));
                return ReferenceEquals(source, file.Source) ? outcome : outcome with { Diagnostics = [] };
            }
            catch (Exception error) when (error is not (StopException or SettingsException))
            {
                return Failed(file, [FileProblems.Unexpected(file.Input.Path, error)]);
            }
        }
    }

    private Outcome Render(LoadedFile file, SourceFile source, FileEncoding encoding, Rewrite rewrite)
    {
        if (!rewrite.OutlivesErrors && rewrite.Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error))
        {
            Diagnostic[] hint = encoding.IsGuess ? [FileProblems.GuessedEncoding(source.Path)] : [];
            return Failed(file, [.. rewrite.Diagnostics, .. hint]);
        }

        var outcome = new Outcome(file.Input, rewrite.Diagnostics) { Changed = !rewrite.Content.Is(source.Text) };
        if (!outcome.Changed && destination.Kind is DestinationKind.InPlace or DestinationKind.Diff or DestinationKind.List)
        {
            return outcome;
        }

        if (destination.Kind == DestinationKind.List)
        {
            return outcome with { Printed = Encoding.UTF8.GetBytes(Ansi.Printable(source.Path) + "\n") };
        }

        if (destination.Kind == DestinationKind.Diff)
        {
            return outcome with { Printed = UnifiedDiff.Create(source.Path, source.Text, rewrite.Content.Text, encoding, terminal.ColoursOutput) };
        }

        var content = rewrite.Content;
        if (maps?.For(destination.PathOf(file.Input)) is { } options)
        {
            var map = rewrite.CreateMap(options);
            content = new Content(map.Text);
            outcome = outcome with
            {
                Diagnostics = [.. outcome.Diagnostics, .. map.Diagnostics],
                MapFile = options.MapPath is { } path ? (path, map.Json) : null,
            };
        }

        return destination.Kind == DestinationKind.StandardOutput
            ? outcome with { Printed = encoding.Encode(content.Text) }
            : outcome with { Saved = (content, encoding) };
    }

    // An output folder stays complete. A single output is not written, so that nothing downstream takes it for a result.
    private Outcome Failed(LoadedFile file, IReadOnlyList<Diagnostic> diagnostics) =>
        destination.Kind != DestinationKind.Folder ? new(file.Input, diagnostics)
        : file.IsText ? new(file.Input, diagnostics) { Saved = (new Content(file.Source.Text), file.Encoding) }
        : new(file.Input, diagnostics) { IsCopied = file.Problem.Code != DiskErrors.UnreadableCode };
}
