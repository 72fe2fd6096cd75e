using Acornima.Ast;
using Ngwire.Analysis;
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
        var vendors = parts.Where(part => part.IsVendor || AngularSigns.IsFramework(part.Bound)).Select(part => part.Bound).ToHashSet();
        var libraries = check.Libraries.ExceptBy(parts.Select(part => part.File.Path), file => file.Path);

        // The model is from before the annotations, which this build writes or warns of itself.
        var options = check with { Libraries = [.. libraries], Ignore = [.. check.Ignore, MissingAnnotation] };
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

    /// <summary>Such a file gets no annotations. It works all the same if it kept its parameters' names, except under <c>strictDi</c>.</summary>
    private void WarnOfMinifiedFiles()
    {
        var bare =
            from injectable in model.Injectables
            where byPath.GetValueOrDefault(injectable.File.Source.Path) is { IsMinified: true } && injectable.NeedsAnnotation
            where injectable.Injections.Any(found => found is { Site: not null, IsCertain: true, IsAnnotated: false, MayFailOnPurpose: false })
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
        // A function that cannot be followed is worth only an info to `check`, but the build goes on to minify it.
        var severity = finding is { Severity: Severity.Info, Code: not "unresolved-injectable" } ? Severity.Info : Severity.Warning;
        var located = byPath.TryGetValue(finding.Path, out var part) ? part.Locate(finding, severity) : finding.WithSeverity(severity);
        var mayRepeat = finding.Code is "unresolved-injectable" or UnknownModule;
        report.Add(mayRepeat && report.HasOneAt(located) ? [] : [located]);
    }
}
