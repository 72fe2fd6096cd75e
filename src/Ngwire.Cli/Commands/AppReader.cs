using System.Text.RegularExpressions;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Html;
using Ngwire.Projects;
using Ngwire.Scripting;

namespace Ngwire.Cli.Commands;

/// <summary>Reads an app and its vendor scripts for <c>check</c> and <c>graph</c>, as <c>annotate</c> would see it.</summary>
internal static class AppReader
{
    /// <summary>The job's result, and the problems of the files that were not read.</summary>
    public static (T Result, List<Diagnostic> Unread) Analyse<T>(Call call, Func<List<SourceFile>, CheckOptions, T> job)
    {
        // One description of the app serves all three commands. These two never run it, so dynamic mode stays off.
        foreach (var section in ((string[])["check", "annotate"]).Select(name => call.SettingsRoot?[name]).OfType<JsonItem>())
        {
            call.FallBackOn(section with
            {
                Members =
                [.. section.Members.Where(member => member.Key.Text is not ("format" or "dynamic"))]
            });
        }

        var annotate = AnnotateSettings.Read(call) with { IsWholeProject = !Inputs.NamesOneFile(call) };
        var found = Inputs.Find(call, AnnotateCommand.Scripts with { IsExtra = name => IsMinified(name) || Pages.HasPageExtension(name) });
        var libraries = FindLibraries(call);
        var inputs = Inputs.OneNameEach(found.Files).ExceptBy(libraries.Select(file => file.RealPath), file => file.RealPath).ToList();
        var skipped = SkippedSources.LeftOut(found.Skipped, libraries);

        using var progress = new Progress(call.Terminal, inputs.Count + libraries.Count);
        var loaded = SourceReader.ReadAll(call, [.. inputs, .. libraries], progress);
        var unread = loaded.Select(file => file.Problem).OfType<Diagnostic>().ToList();
        progress.Begin("Analysing");
        try
        {
            var sources = SourcesOf(loaded[..inputs.Count]);
            return (job(sources, new CheckOptions
            {
                Annotate = annotate with { Matching = UserScripts.AddTo(annotate.Matching, call, sources) },
                Libraries = SourcesOf(loaded[inputs.Count..]),
                Templates = SourcesOf(Cores.Map([.. found.Extras.Where(file => !IsMinified(file.Path))],
                    file => SourceReader.Read(file, legacy: null))),
                MinifiedScripts = [.. found.Extras.Select(file => file.FullPath).Where(IsMinified)],
                LacksFiles = unread.Count > 0,
                Unread = SourcesOf([.. skipped.Select(file => SourceReader.Read(file, legacy: null))]),
                FileParsed = progress.Advance,
            }), [.. SkippedSources.Warning(skipped), .. unread]);
        }
        catch (RegexMatchTimeoutException timeout)
        {
            throw AnnotateSettings.TooSlow(timeout, call);
        }
        catch (PluginException failed)
        {
            throw new StopException(ExitStatus.Problem, failed.Diagnostic);
        }
    }

    public static List<InputFile> FindLibraries(Call call)
    {
        var names = call.Get(CheckSettings.Libraries);
        var finder = new InputFinder(call, AnnotateCommand.Scripts, outputFolder: null, names.All(Path.IsPathRooted),
            appliesExclusions: false);
        foreach (var name in names)
        {
            finder.Add(name, CheckSettings.Libraries);
        }

        return [.. finder.Files.DistinctBy(file => file.RealPath)];
    }

    private static bool IsMinified(string name) => name.EndsWith(".min.js", StringComparison.OrdinalIgnoreCase);

    private static List<SourceFile> SourcesOf(LoadedFile[] files) => [.. files.Select(file => file.Source).OfType<SourceFile>()];
}
