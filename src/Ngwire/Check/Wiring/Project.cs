using System.Collections.ObjectModel;
using Ngwire.Analysis;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>An app and its vendor scripts, analysed. Findings and graphs read this.</summary>
internal sealed class Project
{
    private readonly IReadOnlySet<BoundFile> vendors;

    /// <param name="app">The model of the app.</param>
    /// <param name="vendors">Those of the model's files that are not the app's own.</param>
    /// <param name="unreadable">The errors of the app's files that are not in the model.</param>
    /// <param name="options">The settings.</param>
    /// <param name="cancellation">Stops the analysis of the libraries.</param>
    public Project(AppModel app, IReadOnlySet<BoundFile> vendors, IEnumerable<Diagnostic> unreadable, CheckOptions options,
        CancellationToken cancellation)
    {
        App = app;
        Options = options;
        this.vendors = vendors;
        Problems = [.. unreadable];

        // Libraries are analysed apart, so that they cannot change what `annotate` would see.
        var analyser = new Analyser(new AnalysisOptions());
        var libraries = new ProjectFiles(options.Libraries).Parse(options.FileParsed, analyser.Survey, cancellation);
        Problems.AddRange(libraries.Select(file => file.Error).OfType<Diagnostic>());
        var isWhole = Problems.Count == 0 && !options.LacksFiles && !options.Annotate.ExplicitOnly && App.IsComplete;
        Catalogue = new Catalogue(App, analyser.Analyse(ScriptsOf(libraries).Where(file => !IsAngular(file)), cancellation), isWhole);
        Problems.AddRange([.. app.Diagnostics, .. app.ConfigWarnings]);
        if (!App.IsComplete)
        {
            Problems.Add(new Diagnostic("analysis-incomplete", Severity.Warning, app.Files.MaxBy(file => file.TopLevel.Size)!.Source.Path,
                "The project is too entangled to follow to the end, so faults may be missed.", "Give bundled libraries with --lib."));
        }
    }

    /// <summary>What kept files from being analysed.</summary>
    public List<Diagnostic> Problems { get; }

    public AppModel App { get; }

    public CheckOptions Options { get; }

    public Catalogue Catalogue { get; }

    public bool HasLibraries => vendors.Count > 0 || Catalogue.HasLibraries;

    public static Project Of(IEnumerable<SourceFile> files, CheckOptions options, CancellationToken cancellation)
    {
        var annotate = options.Annotate with { Mode = AnnotateMode.Add, Rename = ReadOnlyDictionary<string, string>.Empty };
        var analyser = new Analyser(annotate.ToAnalysisOptions());
        var parsed = new ProjectFiles(files).Parse(options.FileParsed, analyser.Survey, cancellation);
        var errors = parsed.Select(file => file.Error).OfType<Diagnostic>();
        return new Project(analyser.Analyse(ScriptsOf(parsed), cancellation), new HashSet<BoundFile>(), errors, options, cancellation);
    }

    public bool IsVendor(BoundFile file) => vendors.Contains(file);

    private static IEnumerable<BoundFile> ScriptsOf(List<ParsedFile> files) => files.Select(file => file.Bound).OfType<BoundFile>();

    /// <summary>Its names are known. Its source registers whatever it is given, which would make every name possible.</summary>
    private static bool IsAngular(BoundFile library) => AngularSigns.IsFramework(library) || AngularSigns.DefinesMocks(library);
}
