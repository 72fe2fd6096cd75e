using System.Collections.ObjectModel;
using Ngwire.Angular;
using Ngwire.Annotate;
using Ngwire.Flow;

namespace Ngwire.Check;

/// <summary>An app and its vendor scripts, analysed. Findings and graphs read this.</summary>
internal sealed class Project
{
    public Project(IEnumerable<SourceFile> files, CheckOptions options, CancellationToken cancellation)
    {
        var annotate = options.Annotate with { Mode = AnnotateMode.Add, Rename = ReadOnlyDictionary<string, string>.Empty };
        var model = Analyse(files, annotate.ToInjectionOptions(), options, cancellation);
        Plan = new AnnotationPlan(model, annotate);
        App = new Wiring(model);

        // Libraries are analysed apart, so that they cannot change what `annotate` would see.
        var libraries = new Wiring(Analyse(options.Libraries.Where(library => !IsAngular(library)), new InjectionOptions(), options, cancellation));
        Catalogue = new Catalogue(App, libraries, isWhole: Problems.Count == 0 && !options.LacksFiles && !annotate.ExplicitOnly && App.IsComplete);
        Problems.AddRange([.. model.Diagnostics, .. model.Imports.Diagnostics]);
        if (!App.IsComplete)
        {
            Problems.Add(new Diagnostic("analysis-incomplete", Severity.Warning, model.Flow.Files.MaxBy(file => file.Source.Text.Length)!.Source.Path,
                "The project is too entangled to follow to the end, so faults may be missed.", "Give bundled libraries with --lib."));
        }
    }

    /// <summary>What kept files from being analysed.</summary>
    public List<Diagnostic> Problems { get; } = [];

    public AnnotationPlan Plan { get; }

    public Wiring App { get; }

    public Catalogue Catalogue { get; }

    /// <summary>Its names are known. Its source registers whatever it is given, which would make every name possible.</summary>
    private static bool IsAngular(SourceFile library) => Path.GetFileName(library.Path) is "angular.js" or "angular.min.js" or "angular-mocks.js";

    private InjectionModel Analyse(IEnumerable<SourceFile> files, InjectionOptions injection, CheckOptions options, CancellationToken cancellation)
    {
        var table = injection.Table;
        var parsed = new ProjectFiles(files).Parse(options.FileParsed, file => FileSurvey.Of(file, table), cancellation);
        Problems.AddRange(parsed.Select(file => file.Error).OfType<Diagnostic>());
        return new InjectionModel([.. parsed.Select(file => file.Bound).OfType<BoundFile>()], injection, cancellation);
    }
}
