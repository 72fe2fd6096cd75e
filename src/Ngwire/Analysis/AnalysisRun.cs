using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// One analysis, while it runs. The constructor gathers the evidence, from the strongest to the weakest, so that a weak kind can neither
/// refute nor blur a strong one. <see cref="Finish"/> then reads the model off the flow. Not thread-safe.
/// </summary>
internal sealed class AnalysisRun
{
    private readonly Guesses guesses;
    private readonly Assumptions assumptions;
    private readonly HashSet<Node> suppressed = [];

    public AnalysisRun(IReadOnlyList<FileSurvey> surveys, SiteTable table, AnalysisOptions options, CancellationToken cancellation)
    {
        List<BoundFile> files = [.. surveys.Select(survey => survey.File)];
        Options = options;
        Surveys = surveys;
        IsLoneFile = !options.IsWholeProject && files.TrueForAll(file => file.Source.Path == files[0].Source.Path);
        Imports = new ImportResolver([.. files.Select(file => file.Source.Path)], options.Aliases, options.Bundler);
        Flow = new ValueFlow(files, new ModuleResolver(files, Imports, IsLoneFile), new LibraryKnowledge(), cancellation);
        Matcher = new SiteMatcher(this, table, options.ModulePattern);
        HandedBack = new HandedBack(this);
        Services = new Services(Matcher, HandedBack);
        Shapes = new ShapeWalker(this);
        Injector = new Injector(this);
        guesses = new Guesses(this, options);
        assumptions = new Assumptions(this);
        Macros = [.. files.SelectMany(file => MacroCall.In(file, options.Matching.Macros))];

        ProvideAngular();
        Annotations = new Annotations(Flow, surveys);
        foreach (var marker in surveys.SelectMany(survey => survey.Markers))
        {
            Mark(marker);
        }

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
            IsPastSureEvidence = true;
            HandedBack.Connect();
            AddLikenesses();
            AddListReads();
            SignatureEvidence.AddTo(this, options.Signatures ? Surveys : []);
        }

        assumptions.Apply(options.Assumptions);
    }

    public AnalysisOptions Options { get; }

    public ImportResolver Imports { get; }

    /// <summary>Whether it is one file that may be any part of an app.</summary>
    public bool IsLoneFile { get; }

    /// <summary>From here on, what the flow finds may rest on weak evidence. It is annotated, but nobody is blamed for it.</summary>
    public bool IsPastSureEvidence { get; private set; }

    public ValueFlow Flow { get; }

    public HandedBack HandedBack { get; }

    public IReadOnlyList<BoundFile> Files => Flow.Files;

    public IReadOnlyList<FileSurvey> Surveys { get; }

    public SiteMatcher Matcher { get; }

    public Services Services { get; }

    public ShapeWalker Shapes { get; }

    public Injector Injector { get; }

    public Annotations Annotations { get; }

    /// <summary>The names that calls register.</summary>
    public List<NameMatch> Names { get; } = [];

    public List<MacroCall> Macros { get; }

    /// <summary>What matchers have to say about the project's files.</summary>
    public List<Diagnostic> Diagnostics { get; } = [];

    public HashSet<Node> LooseGettersSeen { get; } = [];

    /// <summary>The names of the methods whose calls were looked for in all files.</summary>
    public HashSet<string> SoughtMethods { get; } = [];

    /// <summary>The injected functions, less those that an <c>ngNoInject</c> covers.</summary>
    public IEnumerable<InjectedFunction> Injected => Injector.Functions.Where(injected => !suppressed.Contains(injected.Node));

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

    /// <summary>Adds a function that no marker or site names. One that is known to need an annotation keeps its form.</summary>
    public void Choose(Node node, FunctionScope scope)
    {
        if (Injector.Find(node)?.Arrivals.Exists(arrival => !arrival.IsAnnotated && arrival.Binding is null) != true)
        {
            var cell = Flow.At(AnnotationAround(node) ?? node, scope);
            Shapes.Apply(Marker.Shape, cell, new Hint(Evidence.Rule, node, scope.File), names: null);
        }
    }

    /// <summary>Which of the functions have a <c>$inject</c> that the flow can see.</summary>
    public HashSet<FunctionScope> WithVisibleList(IEnumerable<FunctionScope> functions)
    {
        var values = functions.ToDictionary(function => function, function => Flow.Open(function.Outer!).Function(function.Definition));
        values.Values.ToList().ForEach(Annotations.Search);
        Settle();
        return [.. values.Where(entry => InjectProperty.Of(entry.Value).Count > 0).Select(entry => entry.Key)];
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

    public AppModel Finish()
    {
        RegistrationReader.Ask(this);
        var model = new ModelReader(this, assumptions).Read();
        model = Options.ReadsViews ? model with { Views = new ViewReader(this).Read() } : model;
        return Options.Traced is { } traced ? model with { TracedUses = UsesOf(traced) } : model;
    }

    public static ArrayExpression? AnnotationAround(Node node) =>
        node.Parent is ArrayExpression { Elements: [{ StringValue: not null }, .., var last] } list && last == node ? list : null;

    private void ProvideAngular()
    {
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
    }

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

    /// <summary>These count only for functions that nothing else has found.</summary>
    private void AddLikenesses()
    {
        var cells = Surveys.SelectMany(survey => survey.Likenesses).Select(value => Flow.At(value.Node, value.Scope)).ToList();
        cells.ForEach(cell => cell.Demand());
        Settle();
        foreach (var cell in cells)
        {
            foreach (var function in cell.Values.OfType<FunctionValue>().Where(function => Injector.Find(function.Node) is null))
            {
                Shapes.Apply(Marker.Shape, Flow.Holding(function), new Hint(Evidence.Likeness, cell.Node, cell.Frame.File), names: null);
            }
        }

        Settle();
    }

    /// <summary>Code that reads <c>X.$inject</c> and passes the list on expects <c>X</c> to have one.</summary>
    private void AddListReads()
    {
        foreach (var read in Surveys.SelectMany(survey => survey.ListMentions).OfType<MemberExpression>().Where(KeyReads.IsPassedOn))
        {
            var scope = FunctionScope.Around(read);
            var hint = new Hint(Evidence.ListRead, read, scope.File);
            Flow.At(read.Object, scope).Demand().Each(value =>
            {
                // Code that also handles the array form gets no function out of one.
                if (value is FunctionValue)
                {
                    Shapes.Apply(Marker.Shape, Flow.Holding(value), hint, names: null);
                }
            });
        }

        Settle();
    }

    /// <summary>Runs after the model is read, so that asking why cannot change the answer.</summary>
    private ILookup<Node, Use> UsesOf(IReadOnlyList<Placed<Node>> definitions)
    {
        var functions = definitions.Select(definition => Flow.Open(definition.Scope).Function(definition.Node)).ToList();
        functions.ForEach(function => function.Watch());
        Settle();
        var finder = new UseFinder(this, new GapMap(Flow));
        return functions.SelectMany(function => finder.Of(function).Select(use => (function.Node, Use: use)))
            .ToLookup(found => found.Node, found => found.Use);
    }
}
