using System.Collections.ObjectModel;
using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Matching;
using Ngwire.Projects;

namespace Ngwire.Angular;

internal sealed record InjectionOptions
{
    /// <summary>The optional libraries whose sites count.</summary>
    public IReadOnlyList<string> Enabled { get; init; } = [];

    public IEnumerable<Site> Sites => SiteTable.BuiltIn(Enabled);

    public SiteTable Table => ExplicitOnly ? SiteTable.Empty : SiteTable.With(Enabled);

    /// <summary>Whether only markers count.</summary>
    public bool ExplicitOnly { get; init; }

    public Regex? ModulePattern { get; init; }

    public IReadOnlyDictionary<string, string> Aliases { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public BundlerRules? Bundler { get; init; }

    public MatchOptions Matching { get; init; } = new();

    public PluginSettings PluginSettings { get; init; } = PluginSettings.Default;
}

/// <summary>Which functions of a project can reach the injector, and how. Every job reads this one analysis. Not thread-safe.</summary>
internal sealed class InjectionModel
{
    private readonly Guesses guesses;
    private readonly HashSet<Node> suppressed = [];

    public InjectionModel(IReadOnlyList<BoundFile> files, InjectionOptions options, CancellationToken cancellation)
    {
        Options = options;
        Imports = new ImportResolver([.. files.Select(file => file.Source.Path)], options.Aliases, options.Bundler);
        Flow = new ValueFlow(files, new ModuleResolver(files, Imports), cancellation);
        Matcher = new SiteMatcher(this, options.Table, options.ModulePattern);
        Surveys = [.. files.Select(file => FileSurvey.Of(file, Matcher.Table))];
        Services = new Services(Matcher);
        Shapes = new ShapeWalker(this);
        Injector = new Injector(this);
        guesses = new Guesses(this, options);

        // The table says what AngularJS does. Following its source too would tie all functions together, and edit a vendor's file.
        foreach (var copy in Surveys.SelectMany(survey => survey.FrameworkCopies))
        {
            var frame = Flow.Open(copy.Outer!);
            frame.Function(copy.Node).CallOnly(new Invocation(copy.Node, frame, [], new Cell(Flow)) { SharesFrame = true });
        }

        var angular = Matcher.Library(Receivers.Angular);
        var package = Flow.Modules.Fix(Receivers.Angular, angular);
        Flow.Modules.Connect();
        Flow.Global.Fix(Receivers.Angular, angular);
        package.BuildEntrances();
        foreach (var marker in Surveys.SelectMany(survey => survey.Markers))
        {
            Mark(marker);
        }

        Macros = [.. files.SelectMany(file => MacroCall.In(file, options.Matching.Macros))];
        Macros.ForEach(macro => macro.AddTo(this));
        if (!options.ExplicitOnly)
        {
            guesses.Collect();
            Settle();
            guesses.Try(Settle);
        }

        AddUsersChoices(options.Matching, cancellation);
        if (guesses.MayBeAngular)
        {
            AddLikenesses();
        }
    }

    public InjectionOptions Options { get; }

    public ImportResolver Imports { get; }

    public ValueFlow Flow { get; }

    public List<FileSurvey> Surveys { get; }

    public SiteMatcher Matcher { get; }

    public Services Services { get; }

    public ShapeWalker Shapes { get; }

    public Injector Injector { get; }

    public List<Registration> Registrations { get; } = [];

    public List<MacroCall> Macros { get; }

    /// <summary>What matchers have to say about the project's files.</summary>
    public List<Diagnostic> Diagnostics { get; } = [];

    public HashSet<Node> LooseGettersSeen { get; } = [];

    /// <summary>The injected functions, less those that an <c>ngNoInject</c> covers.</summary>
    public IEnumerable<Injectable> Injectables => Injector.Injectables.Where(injectable => !suppressed.Contains(injectable.Node));

    /// <summary>Adds the functions that a marker means. <see cref="Settle"/> then finds the sites inside them.</summary>
    public void Mark(Marker marker)
    {
        // A marked function at the end of an annotation array is injected through that array.
        var array = marker.Suppresses ? null : AnnotationAround(marker.Node);
        var cell = Flow.At(array ?? marker.Node, marker.Scope);
        if (!marker.Suppresses)
        {
            Shapes.Apply(Marker.Shape, cell, marker, names: null);
            return;
        }

        cell.Demand().Each(value =>
        {
            if (value is FunctionValue function)
            {
                suppressed.Add(function.Node);
            }
        });
    }

    /// <summary>Adds a function that no marker or site names. One that is known to need an annotation keeps the form that it would get.</summary>
    public void Choose(Node node, FunctionScope scope)
    {
        if (Injector.Find(node)?.Uses.Exists(use => !use.IsAnnotated && use.Binding is null) != true)
        {
            Shapes.Apply(Marker.Shape, Flow.At(AnnotationAround(node) ?? node, scope), new Choice(node, scope.File), names: null);
        }
    }

    /// <summary>Runs until nothing new is found.</summary>
    public void Settle()
    {
        do
        {
            Flow.Solver.Run();
        }
        while (Injector.RunWaiting() || guesses.SeedUndeclaredServices());
    }

    private static ArrayExpression? AnnotationAround(Node node) =>
        node.Parent is ArrayExpression { Elements: [{ StringValue: not null }, .., var last] } list && last == node ? list : null;

    /// <summary>These come last, and only for functions that nothing else has found.</summary>
    private void AddLikenesses()
    {
        var cells = Surveys.SelectMany(survey => survey.Likenesses).Select(value => Flow.At(value.Node, value.Scope)).ToList();
        cells.ForEach(cell => cell.Demand());
        Settle();
        foreach (var cell in cells)
        {
            foreach (var function in cell.Values.OfType<FunctionValue>().Where(function => Injector.Find(function.Node) is null))
            {
                Shapes.Apply(Marker.Shape, Flow.Holding(function), new Likeness(cell.Node, cell.Frame.File), names: null);
            }
        }

        Settle();
    }

    /// <summary>These come after the guesses, so that they can refute none.</summary>
    private void AddUsersChoices(MatchOptions matching, CancellationToken cancellation)
    {
        foreach (var site in matching.Sites)
        {
            new OwnSiteMatcher(this, site).Run();
        }

        Settle();
        NameMatcher.AddTo(this, matching.Names);
        Settle();
        foreach (var matcher in matching.Matchers)
        {
            matcher.AddTo(this, cancellation);
            Settle();
        }
    }
}
