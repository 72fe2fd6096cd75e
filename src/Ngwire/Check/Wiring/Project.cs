using System.Collections.ObjectModel;
using Ngwire.Analysis;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>An app with its templates and its vendor scripts, analysed. Findings and graphs read this.</summary>
internal sealed class Project
{
    private readonly IReadOnlySet<BoundFile> vendors;

    /// <param name="app">The model of the app.</param>
    /// <param name="vendors">Those of the model's files that are not the app's own.</param>
    /// <param name="unreadable">The errors of the app's files that are not in the model.</param>
    /// <param name="options">The settings.</param>
    /// <param name="cancellation">Stops the analysis of the libraries.</param>
    /// <param name="syntax">The reading of the same files, if it has been made already.</param>
    public Project(AppModel app, IReadOnlySet<BoundFile> vendors, IEnumerable<Diagnostic> unreadable, CheckOptions options,
        CancellationToken cancellation, SyntaxReading? syntax = null)
    {
        syntax ??= SyntaxReading.Of(app.Files, options.Templates);
        (App, Options, this.vendors) = (app, options, vendors);
        Manifests = new Manifests(Disk, [.. app.Files.Select(file => file.Source.Path)]);
        Templates = new TemplateSet(app, syntax, Disk);
        var libraries = new Vendors(this, cancellation);
        Problems = [.. unreadable, .. libraries.Problems];
        Unread = [.. options.Unread.Concat(libraries.UnreadScripts).Select(file => new UnreadSource(file))];
        syntax.Loose.Add(libraries.Model.Files);
        Catalogue = new Catalogue(App, libraries, syntax.Loose,
            isReadable: Problems.Count == 0 && !options.LacksFiles && !options.Annotate.ExplicitOnly);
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

    public DiskCache Disk { get; } = new(SystemDisk.Instance);

    public Manifests Manifests { get; }

    public TemplateSet Templates { get; }

    public Catalogue Catalogue { get; }

    public Markup Markup => field ??= new Markup(this);

    public ControllerMembers Members => field ??= new ControllerMembers(App);

    public ScopeNames Scopes => field ??= new ScopeNames(this);

    public List<UnreadSource> Unread { get; }

    /// <summary>The names that nothing known provides, and that rules have let pass.</summary>
    public SortedSet<string> Unchecked { get; } = new(StringComparer.Ordinal);

    public bool HasGivenLibraries => vendors.Count > 0 || Options.Libraries.Count > 0;

    public static Project Of(IEnumerable<SourceFile> files, CheckOptions options, CancellationToken cancellation)
    {
        var annotate = options.Annotate with { Mode = AnnotateMode.Add, Rename = ReadOnlyDictionary<string, string>.Empty };
        var analyser = new Analyser(annotate.ToAnalysisOptions() with { ReadsViews = true });
        var parsed = new ProjectFiles(files).Parse(options.FileParsed, analyser.Survey, cancellation);
        List<BoundFile> scripts = [.. parsed.Select(file => file.Bound).OfType<BoundFile>()];
        var syntax = Cores.Beside(() => SyntaxReading.Of(scripts, options.Templates));
        var model = analyser.Analyse(scripts, cancellation);
        var errors = parsed.Select(file => file.Error).OfType<Diagnostic>();
        return new Project(model, new HashSet<BoundFile>(), errors, options, cancellation, syntax.GetAwaiter().GetResult());
    }

    public bool IsVendor(BoundFile file) => vendors.Contains(file);

    /// <summary>How sure it is that each name does not exist. A name without a verdict is noted as unchecked.</summary>
    /// <param name="suffix">That of the kind of name; null for controllers.</param>
    /// <param name="suspects">The names, without the suffix.</param>
    public Dictionary<string, Severity> Weigh(string? suffix, IReadOnlyList<Suspect> suspects)
    {
        var verdicts = suspects.Count == 0 ? [] : new Weigher(this, suffix).Weigh(suspects);
        Unchecked.UnionWith(suspects.Select(suspect => suspect.Name).Where(name => !verdicts.ContainsKey(name)));
        return verdicts;
    }
}
