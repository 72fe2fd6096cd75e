using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Html;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli.Bundling;

/// <summary>Builds a folder that can be served, of a page and the site around it.</summary>
internal sealed class SiteJob(Call call, BuildOptions options, string pagePath) : BuildJob(call, options)
{
    // The search passes over *.min.js, and so lists those as kin.
    private static readonly FileTypes EveryFile = new("") { IsKin = _ => true };

    private readonly string folder = Path.GetDirectoryName(Paths.Full(pagePath))!;
    private readonly OutputFolder output = new(call, Path.GetDirectoryName(options.OutputPath)!, pagePath);

    // A long watch would fill the output with bundles that no page names any more.
    private List<string> lastWritten = [];

    /// <summary>The call's page, if it names one and nothing else, and does not ask for a script.</summary>
    public static string? PageOf(Call call, string? output) =>
        call.Get(InputSettings.Names) is [var only] && File.Exists(only) && !FileTypes.Scripts.Includes(output ?? "")
        && !FileTypes.Scripts.Includes(only) && SourceReader.Read(new InputFile(only, only, only), legacy: null).Source is { } file
        && Pages.IsPage(file) && (PageStart.IsMatch(file.Text) || file.Text.Contains("<script", StringComparison.OrdinalIgnoreCase))
            ? only
            : null;

    public override IEnumerable<string> FindInputs(Reporter reporter)
    {
        var finder = NewFinder(reporter);
        var page = ReadPage(finder, reporter)?.Page;
        var named = page is null ? [] : page.Scripts.Concat(page.Assets).Select(link => Paths.Real(link.File!.File));
        return List(folder, finder).Select(file => file.RealPath).Concat(named);
    }

    protected override BuildSummary? BuildAndSave(Reporter reporter)
    {
        var finder = NewFinder(reporter);
        if (ReadPage(finder, reporter) is not var (page, loaded))
        {
            return null;
        }

        output.RefuseIfItHoldsSources(page);
        reporter.Report(page.Problems);
        var listed = List(folder, finder).FindAll(file => file.RealPath != loaded.Input.RealPath);
        var sources = ReadSources(page, listed, reporter);
        if (sources.Scripts.Count == 0 && reporter.Errors == 0)
        {
            reporter.Report(new Diagnostic("no-sources", Severity.Warning, page.File.Path, "No tag of the page names a local script.",
                "If a server or a task adds the tags, name the app's folder instead, with -o dist/app.js."));
        }

        if (Build(sources, (app, report) => SiteBuilder.Build(page, app, Builder, report), reporter) is not var (annotated, built))
        {
            return null;
        }

        var copies = new SiteCopies(page, built, listed, path => List(path, NewFinder(Reporter.Silent)),
            path => finder.Excludes(path, folder) || output.Holds(path));
        reporter.Report(copies.Problems);
        if (!Save(built, copies.Files, loaded.Encoding!, reporter))
        {
            return null;
        }

        var result = $"{Builder.Options.OutputPath} and {BuildSummary.Count(built.Bundles.Count, "bundle")}";
        return new BuildSummary(result, sources, annotated, built.Bundles) { Copies = copies.Files.Count, Skipped = copies.Skipped };
    }

    /// <summary>It stops at the first failure. The page comes last, so that it never names a file that is not there.</summary>
    private bool Save(BuiltPage built, IEnumerable<SiteFile> files, FileEncoding encoding, Reporter reporter)
    {
        var pageOutput = Builder.Options.OutputPath;
        var copies = files.Select(file => (From: file.File, To: Path.Join(output.Path, file.Target))).ToList();
        List<string> bundleFiles = [.. built.Bundles.SelectMany(bundle => (string[])[bundle.Path, bundle.MapPath])];
        List<string> targets = [.. bundleFiles, .. copies.Select(copy => copy.To), pageOutput];
        reporter.Report(targets.Select(output.Escape).OfType<Diagnostic>());
        if (reporter.Errors > 0)
        {
            return false;
        }

        var problem = copies.Select(copy => SafeFile.Copy(copy.From, copy.To)).Concat(built.Bundles.Select(Save))
            .OfType<Diagnostic>().FirstOrDefault() ?? SafeFile.Write(pageOutput, encoding.Encode(built.Text));
        if (problem is not null)
        {
            reporter.Report(problem);
            return false;
        }

        Remove(lastWritten.Except(targets));
        lastWritten = bundleFiles;
        return true;
    }

    private static List<InputFile> List(string path, InputFinder finder)
    {
        finder.Files.Clear();
        finder.Skipped.Clear();
        finder.Add(path);
        return [.. finder.Files.Concat(finder.Skipped).OrderBy(file => file.Path.Replace('\\', '/'), StringComparer.Ordinal)];
    }

    private InputFinder NewFinder(Reporter reporter) =>
        new(Call, EveryFile, output.RealPath, Path.IsPathRooted(pagePath)) { Reporter = reporter };

    private InputFile InputOf(string fullPath) =>
        new(Path.IsPathRooted(pagePath) ? fullPath : Path.GetRelativePath(".", fullPath), fullPath, Paths.Real(fullPath));

    private (Page Page, LoadedFile Loaded)? ReadPage(InputFinder finder, Reporter reporter)
    {
        var loaded = SourceReader.Read(InputOf(Paths.Full(pagePath)), SourceReader.LegacyEncodingOf(Call));
        reporter.Report(loaded.IsText ? [] : [loaded.Problem]);
        return loaded.IsText ? (new Page(loaded.Source, path => finder.Excludes(path, folder), SystemDisk.Instance), loaded) : null;
    }

    private AppSources ReadSources(Page page, List<InputFile> listed, Reporter reporter)
    {
        var scripts = page.Scripts.Select(tag => tag.File!.File).Distinct().Select(path => new OrderedInput(InputOf(path), Folder: null));
        var realFolder = Paths.Real(folder);
        var markup = listed.Where(file => TemplateNames.Html.Includes(file.Path) && Paths.IsWithin(file.RealPath, realFolder));

        // Every HTML file is copied too, so one that cannot be cached as it is can still be fetched.
        var fragments =
            from file in markup
            let loaded = SourceReader.Read(file, SourceReader.LegacyEncodingOf(Call))
            where loaded is { IsText: true, Encoding.IsGuess: false }
            where !PageStart.IsMatch(loaded.Source!.Text) && !Page.HasServerTags(loaded.Source.Text)
            select (new OrderedInput(file, folder), loaded.Source!);
        return new AppSources(
            OrderedInputs.Read(Call, [.. scripts], reporter).ConvertAll(file => new ScriptInput(file.Source, Listing.Page)),
            TemplateNames.Apply(Call.Also("templates"), [.. fragments], reporter))
        {
            Page = page,
        };
    }

    private static void Remove(IEnumerable<string> stale)
    {
        foreach (var path in stale)
        {
            try
            {
                File.Delete(path);
            }
            catch (Exception error) when (DiskErrors.IsFromSystem(error))
            {
                // A server may hold it open. It does no harm where it is.
            }
        }
    }
}
