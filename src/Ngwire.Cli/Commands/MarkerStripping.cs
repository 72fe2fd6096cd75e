using System.Text.RegularExpressions;
using Ngwire.Annotate;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Scripting;

namespace Ngwire.Cli.Commands;

/// <summary><c>annotate --strip-markers</c></summary>
internal static class MarkerStripping
{
    public static void Run(Call call, AnnotateOptions options)
    {
        RefuseOtherJobs(call, options);
        var (removed, kept) = (0, 0);

        // A check of a clean project should be silent, however many markers it needs.
        var explains = !call.Get(OutputSettings.Check);
        Rewriter.Run(call, AnnotateCommand.Scripts, (sources, fileParsed) =>
        {
            var matching = UserScripts.AddTo(options.Matching, call, sources);
            var stripper = Analyse(sources, options with { Matching = matching }, fileParsed, call);
            kept = stripper.Kept;
            return source =>
            {
                var result = stripper.Strip(source.Path);
                Interlocked.Add(ref removed, result.Removed);
                var diagnostics = result.Diagnostics.Where(diagnostic => explains || diagnostic.Severity != Severity.Info);
                return new Rewrite(new Content(source.Text, result.Edits), [.. diagnostics], result.CreateSourceMap)
                {
                    OutlivesErrors = result.Original.IsPage,
                };
            };
        });
        call.Reporter.Summary += $": {Reporter.Counted(removed, "marker")} removed, {kept} kept";
    }

    private static void RefuseOtherJobs(Call call, AnnotateOptions options)
    {
        Setting[] others = [AnnotateSettings.Add, AnnotateSettings.Remove, AnnotateSettings.Rename];
        if (others.FirstOrDefault(call.HasFlag) is { } other)
        {
            throw StopException.WrongCall($"`--strip-markers` cannot be combined with `{other.Flags[0]}`.", "Run one after the other.");
        }

        if (options.ExplicitOnly)
        {
            throw call.Refuse(AnnotateSettings.ExplicitOnly, "Every marker is needed while only marked functions are annotated.",
                "Turn this setting off, here and in your build.");
        }
    }

    private static MarkerStripper Analyse(IReadOnlyList<SourceFile> sources, AnnotateOptions options, Action fileParsed, Call call)
    {
        try
        {
            return new MarkerStripper(sources, options, fileParsed);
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
