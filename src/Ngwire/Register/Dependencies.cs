using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Annotate;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Register;

/// <summary>Asks the injection model about registrations that are not in the text yet.</summary>
internal sealed class Dependencies
{
    private readonly InjectionModel model;

    public Dependencies(BoundFile file, IReadOnlyList<Request> requests, CancellationToken cancellation)
    {
        var options = new AnnotateOptions { ExplicitOnly = true, SingleQuotes = true };
        model = new InjectionModel([file], options.ToInjectionOptions(), cancellation);
        foreach (var request in requests.Where(request => request.Subject.Value is not null))
        {
            CellOf(request).Demand();
        }

        model.Settle();
        foreach (var request in requests.Where(request => request.Subject.Value is not null))
        {
            model.Shapes.Apply(ShapeOf(request), CellOf(request), new Requested(request.Subject.Value!, file), names: null);
        }

        model.Settle();
        var registered = requests.Select(FunctionOf).OfType<FunctionValue>().ToList();
        FollowInheritance(registered);

        // The plan is left with what the registered values hand to the injector in turn: a `$get`, a directive's controller.
        foreach (var injectable in model.Injectables.ToList())
        {
            if (registered.Exists(function => function.Node == injectable.Node) || !injectable.Uses.Exists(use => use.Slot.Origin is Requested))
            {
                model.Mark(new Marker(injectable.Node, injectable.Function.Frame.Scope, MarkerStyle.Implied) { Suppresses = true });
            }
        }

        model.Settle();
        Edits = new AnnotationPlan(model, options).EditsOf(file);
    }

    /// <summary>The annotations of the functions inside the registered values.</summary>
    public FileEdits Edits { get; }

    /// <summary>The one function or class that the value is, if the file shows that.</summary>
    public FunctionValue? FunctionOf(Request request) => request.Subject.Value is null ? null
        : CellOf(request).Values.OfType<FunctionValue>().DistinctBy(function => function.Node).ToList() is [var only] ? only : null;

    /// <summary>Whether a component's options come from <c>new</c>, as opposed to being the object, or a class's static members.</summary>
    public bool IsOptionsConstructor(Request request) => request.Kind.Method == "component" && FunctionOf(request) is { } function
        && !(function.Node is IClass type && type.Body.Body.Any(member =>
            member is ClassProperty { Static: true, StaticKey: "template" or "templateUrl" or "controller" }));

    public bool LacksAnnotation(FunctionValue function) =>
        model.Injector.Find(function.Node) is { } injectable && AnnotationPlan.LacksAnnotation(injectable);

    private ExpressionCell CellOf(Request request) => model.Flow.At(request.Subject.Value!, request.Subject.Scope);

    private Shape ShapeOf(Request request)
    {
        var site = CoreSites.Core.Sites.FirstOrDefault(row => row.Receiver == Receivers.Module && row.Method == request.Kind.Method);
        var shape = site?.Arguments[0].Shape ?? CoreSites.Called;
        return IsOptionsConstructor(request) ? new InjectedShape(Invoked.New) { Result = shape } : shape;
    }

    private void FollowInheritance(List<FunctionValue> functions)
    {
        long steps;
        do
        {
            steps = model.Flow.Solver.Steps;
            foreach (var function in functions.SelectMany(function => Inheritance.AncestorsOf(function).Prepend(function)).ToList())
            {
                InjectProperty.Search(function);
            }

            model.Settle();
        }
        while (model.Flow.Solver.Steps != steps);
    }

    private sealed class Requested(Node node, BoundFile file) : Origin(node, file)
    {
        public override bool IsCertain => true;
    }
}
