using Acornima.Ast;
using Ngwire.Check;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>The findings of <c>check</c>, as warnings: the rest of the app may be in scripts that the build does not see.</summary>
internal sealed class BuildCheck(List<Part> parts, AppModel model, Page? page, BuildReport report)
{
    private const string UnknownModule = "unknown-module";
    private const string MissingAnnotation = "missing-annotation";

    private readonly Dictionary<string, Part> byPath = parts.ToDictionary(part => part.File.Path);

    /// <summary>Call it when the annotation plan has given its warnings, and before any part is edited.</summary>
    public void Run(CheckOptions check, AppModules modules)
    {
        var vendors = parts.Where(part => part.IsVendor || LibraryFiles.HoldsAngular(part.Bound)).Select(part => part.Bound)
            .Intersect(model.Files).ToHashSet();
        var libraries = check.Libraries.ExceptBy(parts.Select(part => part.File.Path), file => file.Path);

        // The build says these itself: it writes the annotations or warns of them, and it follows a page's tags.
        string[] ownCodes = [MissingAnnotation, "unresolved-injectable", .. page is null ? [] : (string[])["missing-script"]];
        var options = check with { Libraries = [.. libraries], Ignore = [.. check.Ignore, .. ownCodes] };
        var project = new Project(model, vendors, unreadable: [], options, CancellationToken.None);
        var added = modules.ForTemplates.Select(name => $"`{name}`").ToList();
        foreach (var finding in Checker.Check(project, options).Except(project.Problems))
        {
            // The summary names the modules that may come from other scripts.
            if (finding.Code != UnknownModule
                || (finding.Severity != Severity.Info && !added.Exists(name => finding.Message.Contains(name, StringComparison.Ordinal))))
            {
                Report(finding);
            }
        }

        if (!check.Ignore.Contains(MissingAnnotation))
        {
            WarnOfMinifiedFiles();
        }

        if (page is { ListsAllScripts: true } && !check.Ignore.Contains(UnknownModule))
        {
            modules.Missing.ForEach(module => Report(At(module.Place, UnknownModule,
                $"No script of the page defines the module `{module.Name}`.", "Add a tag for its script.")));
        }
    }

    private static Diagnostic At(Place place, string code, string message, string help) =>
        new(code, Severity.Warning, place.File.Source, place.Node.Start, message, help);

    /// <summary>They get no annotations. One that kept its parameters' names works without, except under <c>strictDi</c>.</summary>
    private void WarnOfMinifiedFiles()
    {
        var bare =
            from injectable in model.Injectables
            where byPath.GetValueOrDefault(injectable.File.Source.Path) is { IsMinified: true } && injectable.NeedsAnnotation
            where injectable.Injections.Any(found =>
                found is { Site: not null, IsCertain: true, IsAnnotated: false, MayFailOnPurpose: false })
            where page?.IsStrict == true || injectable.Signature.Parameters.Any(parameter => parameter is Identifier { Name.Length: 1 })
            select injectable.Place;
        foreach (var place in bare.DistinctBy(place => place.File))
        {
            Report(At(place, MissingAnnotation, "This function is injected and has no annotation, and a minified file gets none.",
                "Build from the file that it was minified from."));
        }
    }

    private void Report(Diagnostic finding)
    {
        var severity = finding.Severity == Severity.Info ? Severity.Info : Severity.Warning;
        var located = byPath.TryGetValue(finding.Path, out var part) ? part.Locate(finding, severity) : finding.WithSeverity(severity);
        report.Add(finding.Code == UnknownModule && report.HasOneAt(located) ? [] : [located]);
    }
}
