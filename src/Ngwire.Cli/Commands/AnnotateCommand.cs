using System.Diagnostics;
using System.Text.RegularExpressions;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Scripting;

namespace Ngwire.Cli.Commands;

internal sealed class AnnotateCommand : ICommand
{
    public static readonly FileTypes Scripts = FileTypes.Scripts with { IsKin = SkippedSources.IsScript };

    public Section Section => Sections.Annotate;

    public void Run(Call call)
    {
        if (call.Get(AnnotateSettings.List))
        {
            call.Terminal.Print(string.Concat(AnnotateOptions.OptionalLibraries.Select(name => name + "\n")));
            return;
        }

        var started = Stopwatch.GetTimestamp();
        NgAnnotateConfig.Apply(call);
        var options = AnnotateSettings.Read(call) with { IsWholeProject = !Inputs.NamesOneFile(call) };
        if (call.Get(AnnotateSettings.StripMarkers))
        {
            MarkerStripping.Run(call, options);
            return;
        }

        var (added, removed) = (0, 0);
        var (files, changed) = Rewriter.Run(call, Scripts, (sources, fileParsed) =>
        {
            var matching = UserScripts.AddTo(options.Matching, call, sources);
            var project = new AnnotationProject(sources, options with { Matching = matching }) { FileParsed = fileParsed };
            return source =>
            {
                var result = Annotate(project, source, call);
                Interlocked.Add(ref added, result.Added);
                Interlocked.Add(ref removed, result.Removed);
                return new Rewrite(new Content(source.Text, result.Edits), result.Diagnostics, result.CreateSourceMap)
                {
                    OutlivesErrors = result.Original.IsPage,
                };
            };
        });

        call.Reporter.Summary += (added, removed) switch
        {
            _ when changed == 0 || added + removed == 0 => "",
            (_, 0) => $": {Reporter.Counted(added, "annotation")} added",
            (0, _) => $": {Reporter.Counted(removed, "annotation")} removed",
            _ => $": {Reporter.Counted(added, "annotation")} added, {removed} removed",
        };
        if (call.Get(AnnotateSettings.Stats))
        {
            var milliseconds = (long)Stopwatch.GetElapsedTime(started).TotalMilliseconds;
            call.Terminal.PrintError(
                $"[{milliseconds} ms] files: {files}, changed: {changed}, annotations added: {added}, removed: {removed}\n");
        }
    }

    private static AnnotateResult Annotate(AnnotationProject project, SourceFile source, Call call)
    {
        try
        {
            return project.Annotate(source.Path);
        }
        catch (Exception error) when (error.GetBaseException() is RegexMatchTimeoutException timeout)
        {
            throw AnnotateSettings.TooSlow(timeout, call);
        }
        catch (PluginException failed)
        {
            throw new StopException(ExitStatus.Problem, failed.Diagnostic);
        }
    }
}
