using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Projects;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Cli.Bundling;

/// <summary>Builds one script of files and folders.</summary>
internal sealed class BundleJob(Call call, BuildOptions options) : BuildJob(call, options)
{
    // Modules and TypeScript are looked for too, so that they are refused instead of missing from the bundle.
    private static readonly FileTypes Types =
        new(".js", ".coffee", ".litcoffee", ".coffee.md", ".html", ".htm", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx")
        {
            IsKin = name => SkippedSources.IsScript(name) || OrderedInputs.IsMinified(name),
        };

    private string Output => Builder.Options.OutputPath;

    public override IEnumerable<string> FindInputs(Reporter reporter) =>
        OrderedInputs.Find(Call, Types, Output, reporter).Inputs.Select(input => input.File.RealPath);

    protected override BuildSummary? BuildAndSave(Reporter reporter)
    {
        var (inputs, skipped) = OrderedInputs.Find(Call, Types, Output, reporter);
        var files = OrderedInputs.Read(Call, inputs, reporter);
        var html = files.FindAll(file => TemplateNames.Html.Includes(file.Source.Path));

        // A whole page, such as index.html, loads the bundle and is no part of it.
        var pages = html.FindAll(file => file.Input.Folder is not null && PageStart.IsMatch(file.Source.Text));
        var sources = new AppSources(
            [.. files.Except(html).Select(file => new ScriptInput(file.Source, file.Input.Folder is null ? Listing.Named : Listing.Found))],
            TemplateNames.Apply(Call.Also("templates"), [.. html.Except(pages)], reporter))
        {
            OtherPages = pages.ConvertAll(page => page.Source),
        };
        if (sources.Scripts.Count + sources.Templates.Count == 0 && reporter.Errors == 0)
        {
            reporter.Report(new Diagnostic("no-sources", Severity.Error, Output, "There is nothing to build.",
                "Check the inputs and the exclusions."));
        }

        if (Build(sources, (app, report) => Builder.Assemble(app.Parts, app.Names, report), reporter) is not var (built, code))
        {
            return null;
        }

        var bundle = Bundle.Of(Output, code, MapUrl.FolderOf(Output));
        reporter.Report(Save(bundle) is { } problem ? [problem] : []);
        return new BuildSummary($"{Output} and its source map", sources, built, [bundle])
        {
            Skipped = skipped.ConvertAll(file => file.Path),
        };
    }
}
