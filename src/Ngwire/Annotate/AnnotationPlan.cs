using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Matching;

namespace Ngwire.Annotate;

/// <summary>Decides, for a whole project, which annotations to add, remove and rewrite.</summary>
internal sealed class AnnotationPlan
{
    private readonly InjectionModel model;
    private readonly AnnotateOptions options;
    private readonly Renaming renaming;
    private readonly ExposureFinder exposure;
    private readonly Dictionary<BoundFile, FileEdits> edits = [];
    private readonly Dictionary<BoundFile, AnnotationWriter> writers = [];

    public AnnotationPlan(InjectionModel model, AnnotateOptions options)
    {
        this.model = model;
        this.options = options;
        renaming = new Renaming(options.Rename);
        exposure = new ExposureFinder(model);

        var injectables = model.Injectables.OrderBy(HoistingOrder).ToList();
        Investigate(injectables);
        if (model.Flow.Solver.IsExhausted)
        {
            EditsOf(model.Flow.Files.MaxBy(file => file.Source.Text.Length)!).Diagnostics.Add(new Diagnostic("analysis-incomplete", Severity.Warning,
                model.Flow.Files.MaxBy(file => file.Source.Text.Length)!.Source.Path,
                "The project is too entangled to follow to the end, so some functions may lack annotations.",
                "Leave out bundled libraries, or annotate the project in parts."));
        }

        foreach (var diagnostic in model.Diagnostics)
        {
            EditsOf(model.Flow.Files.First(file => file.Source.Path == diagnostic.Path)).Diagnostics.Add(diagnostic);
        }

        var expanded = options.Mode == AnnotateMode.Remove ? [] : ExpandMarkers();
        foreach (var injectable in injectables)
        {
            Revise(injectable);
            if (options.Mode != AnnotateMode.Remove && !expanded.Contains(injectable.Node))
            {
                Add(injectable);
            }
        }

        foreach (var registration in options.Rename.Count > 0 ? model.Registrations : [])
        {
            renaming.ApplyTo(registration, EditsOf(registration.Match.File));
        }
    }

    /// <summary>The functions that need an annotation and lack one, whether or not it can be written.</summary>
    public HashSet<Injectable> Unannotated { get; } = [];

    public FileEdits EditsOf(BoundFile file) => edits.TryGetValue(file, out var known) ? known : edits[file] = new FileEdits(file, options);

    /// <summary>Whether the injector would have to read the function's parameter names.</summary>
    public static bool LacksAnnotation(Injectable injectable) =>
        injectable.Uses.Exists(use => !use.IsAnnotated && use.Binding is null)
        && injectable.InjectProperties.Count == 0 && !HasInjectDecorator(injectable.Node) && !Inheritance.IsServedByAncestor(injectable.Function);

    private static bool HasInjectDecorator(Node node) => node is IClass type && type.Decorators
        .Any(decorator => decorator.Expression is CallExpression { Callee.LastName: "Inject" or "inject", Arguments.Count: > 0 });

    /// <summary>The order in which ng-annotate lists hoisted annotations: commented ones first, then by where each site ends.</summary>
    private static (int, int) HoistingOrder(Injectable injectable) => (injectable.Uses.Min(use => use.Slot.Origin switch
    {
        Marker { IsComment: true } marker => marker.Node.Start - int.MaxValue,
        var origin => origin.Node.End,
    }), injectable.Node.Start);

    /// <summary>Asks the flow, in bulk, all that the decisions depend on.</summary>
    private void Investigate(List<Injectable> injectables)
    {
        long steps;
        var derived = injectables.FindAll(injectable => injectable.Node is IClass || !ExposureFinder.IsWrittenIntoSite(injectable));
        do
        {
            steps = model.Flow.Solver.Steps;
            foreach (var function in derived.Select(injectable => injectable.Function))
            {
                function.Watch();
                foreach (var ancestor in Inheritance.AncestorsOf(function))
                {
                    InjectProperty.Search(ancestor);
                }
            }

            model.Settle();
        }
        while (model.Flow.Solver.Steps != steps);
    }

    private AnnotationWriter WriterOf(BoundFile file) => writers.TryGetValue(file, out var known) ? known : writers[file] =
        new AnnotationWriter(EditsOf(file), model.Imports,
            injectable => ExposureFinder.IsWrittenIntoSite(injectable) ? Exposure.None : exposure.Of(injectable.Function));

    /// <summary>Returns the expressions that a macro's array now annotates.</summary>
    private HashSet<Node> ExpandMarkers()
    {
        var marked = model.Surveys.Where(survey => survey.Markers.Count > 0);
        foreach (var function in marked.SelectMany(survey => MarkerParameter.FunctionsIn(survey.File)))
        {
            MarkerExpansion.DropParameter((IFunction)function.Node, EditsOf(function.File));
        }

        return [.. model.Macros.Where(Expand).Select(macro => macro.Argument!)];
    }

    private bool Expand(MacroCall macro)
    {
        var edits = EditsOf(macro.Scope.File);
        var values = macro.Argument is null ? [] : model.Flow.At(macro.Argument, macro.Scope).Values;
        var functions = values.OfType<FunctionValue>().Select(function => model.Injector.Find(function.Node)).Distinct().ToList();
        var isArray = values.Any(value => value is IArray);
        if (isArray && functions is [])
        {
            MarkerExpansion.Expand(macro, names: null, edits);
            return true;
        }

        if (!isArray && functions is [{ } injectable])
        {
            if ((injectable.InjectProperties is [{ Names: { } listed }] ? [.. listed.Select(renaming.Of)] : NamesFor(injectable)) is { } names)
            {
                MarkerExpansion.Expand(macro, names, edits);
                return true;
            }
        }

        edits.Warn("unexpanded-macro", macro.Node, "This call of the macro stays, because its argument is not one function with named parameters.",
            "Give it exactly one function or class.");
        return false;
    }

    private void Add(Injectable injectable)
    {
        var lacksAnnotation = LacksAnnotation(injectable);
        var bindings = injectable.Uses.FindAll(use => use is { Array: null, Binding: not null, Slot.Origin: SiteMatch });
        if (!lacksAnnotation && bindings.Count == 0)
        {
            return;
        }

        if (NamesFor(injectable) is not { } names)
        {
            Unannotated.Add(injectable);
            return;
        }

        foreach (var use in bindings.Where(use => use.Slot.Origin.IsCertain && IsOnlyUseOf(use.Binding!, use.Slot)))
        {
            var own = injectable.InjectProperties is [{ Names: { } listed }] ? listed : names;
            List<string> unbound = [.. own.Skip(Math.Max(0, use.Binding!.Arguments.Count - 1))];
            WriterOf(use.Binding.Frame.File).WrapUse(use.Binding.Site, unbound);
            Unannotated.UnionWith(unbound.Count > 0 ? [injectable] : []);
        }

        if (lacksAnnotation && (names.Count > 0 || WouldInheritList(injectable.Function)))
        {
            Unannotated.Add(injectable);
            WriterOf(injectable.File).Write(injectable, names, Inheritance.HasInjectGetter(injectable.Function));
            foreach (var use in injectable.Uses.Where(use => RunsBeforeItsFile(injectable, use)))
            {
                WriterOf(use.Slot.Origin.File).WrapUse(((ExpressionCell)use.Slot.Cell).Node, names);
            }
        }
    }

    /// <summary>Whether the result of <c>bind</c> is written straight into the slot.</summary>
    private static bool IsOnlyUseOf(Invocation binding, Slot slot) => binding.This!.Values.OfType<FunctionValue>().DistinctBy(target => target.Node).Count() == 1
        && (slot.Cell == binding.Result || (binding.Site.Parent is ObjectProperty entry && slot.Cell is PropertyCell { Owner: ObjectLiteral options } && options.Node == entry.Parent));

    private bool WouldInheritList(FunctionValue function) => !Signature.PassesArgumentsOn(function) && Inheritance.AncestorsOf(function).Any(ancestor =>
        InjectProperty.Of(ancestor).Count > 0 || (model.Injector.Find(ancestor.Node) is not null && Signature.Of(ancestor).Parameters.Count > 0));

    /// <summary>In an import cycle, a declared function can be injected before any statement of its own file has run.</summary>
    private bool RunsBeforeItsFile(Injectable injectable, InjectionUse use) =>
        injectable.Node is FunctionDeclaration && use is { Array: null, Slot: { Cell: ExpressionCell { Node: Identifier or MemberExpression } argument } }
        && use.Slot.Origin is SiteMatch { Site.IsImmediate: true, IsCertain: true, Call.Frame.Scope.Outer: null } match
        && argument.Values.OfType<FunctionValue>().Count() == 1 && match.File != injectable.File && model.Flow.Modules.Loads(injectable.File, match.File);

    private List<string>? NamesFor(Injectable injectable)
    {
        var signature = Signature.Of(injectable.Function);
        if (signature.Nameless is not { } parameter)
        {
            return [.. signature.Names!.Skip(signature.Parameters is [var first, ..] && MarkerParameter.Is(first) ? 1 : 0).Select(renaming.Of)];
        }

        EditsOf(signature.Owner.Frame.File).Warn("nameless-parameter", parameter,
            $"This {(parameter is RestElement ? "rest" : "destructured")} parameter names no service, so its function is not annotated.",
            "Give each service a plain parameter, or write the annotation by hand.");
        return null;
    }

    private void Revise(Injectable injectable)
    {
        if (options.Mode == AnnotateMode.Add && options.Rename.Count == 0)
        {
            return;
        }

        var signature = Signature.Of(injectable.Function);
        foreach (var annotation in ExistingAnnotation.Of(injectable))
        {
            var file = EditsOf(annotation.File);
            if (!file.Claim(annotation.List))
            {
                continue;
            }

            if (options.Mode == AnnotateMode.Add || !MayDiscard(annotation, injectable, signature))
            {
                foreach (var name in annotation.List.Elements.Take(annotation.Names.Count))
                {
                    renaming.ApplyTo(name!, file);
                }
            }
            else if (options.Mode == AnnotateMode.Remove)
            {
                file.Removed += annotation.Remove(file) ? 1 : 0;
            }
            else if (NamesFor(injectable) is { } names && (!names.SequenceEqual(annotation.Names) || !HasWantedQuotes(annotation)))
            {
                annotation.Rewrite(file, names);
                file.Removed++;
                file.Added++;
            }
        }
    }

    private bool HasWantedQuotes(ExistingAnnotation annotation) => annotation.List.Elements.Take(annotation.Names.Count)
        .All(name => annotation.File.Source.Text[name!.Start] == (options.SingleQuotes ? '\'' : '"'));

    /// <summary>An annotation may go if the parameters hold all its names, in order. A marker says that the parameters are the truth.</summary>
    private bool MayDiscard(ExistingAnnotation annotation, Injectable injectable, Signature signature)
    {
        var parameters = signature.Names ?? [];
        var matched = 0;
        foreach (var parameter in parameters)
        {
            matched += matched < annotation.Names.Count && (annotation.Names[matched] == parameter || annotation.Names[matched] == renaming.Of(parameter)) ? 1 : 0;
        }

        if (matched == annotation.Names.Count || options.Force)
        {
            return true;
        }

        var isMarked = injectable.Uses.Exists(use => use.Slot.Origin is Marker { Style: not MarkerStyle.Implied });
        EditsOf(annotation.File).Warn("unrestorable-annotation", annotation.List,
            $"The parameters cannot restore the name `{annotation.Names[matched]}`, {(isMarked ? "and it is dropped because the function has a marker" : "so the annotation stays")}.",
            isMarked ? "If the name was right, restore it and take the marker off." : "Name the parameter after its service, or pass --force.");
        return isMarked;
    }
}
