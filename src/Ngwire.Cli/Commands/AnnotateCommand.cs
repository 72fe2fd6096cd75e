using System.Diagnostics;
using System.Text.RegularExpressions;
using Ngwire.Cli.Input;
using Ngwire.Cli.Output;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

internal sealed class AnnotateCommand : ICommand
{
    public static readonly FileTypes Scripts = new(".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx");

    public string Name => "annotate";

    public string Description => "Add, remove or rebuild dependency-injection annotations.";

    public IReadOnlyList<Setting> Settings { get; } = [.. Rewriter.Settings, .. AnnotateSettings.All];

    public void Run(Call call)
    {
        if (call.Get(AnnotateSettings.List))
        {
            call.Terminal.Print(string.Concat(AnnotateOptions.OptionalLibraries.Select(name => name + "\n")));
            return;
        }

        var started = Stopwatch.GetTimestamp();
        NgAnnotateConfig.Apply(call);
        var options = AnnotateSettings.Read(call);
        var (added, removed) = (0, 0);
        var (files, changed) = Rewriter.Run(call, Scripts, (sources, fileParsed) =>
        {
            var project = new AnnotationProject(sources, options) { FileParsed = fileParsed };
            return source =>
            {
                var result = Annotate(project, source, call);
                Interlocked.Add(ref added, result.Added);
                Interlocked.Add(ref removed, result.Removed);
                return new Rewrite(result.Text, result.Diagnostics, result.CreateSourceMap);
            };
        });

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
            throw call.Refuse(
                AnnotateSettings.Regexp,
                $"The pattern `{timeout.Pattern}` takes too long to match.",
                "Simplify it: a repetition inside a repetition is the usual cause.");
        }
    }
}
