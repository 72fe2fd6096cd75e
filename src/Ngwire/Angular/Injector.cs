using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Angular;

/// <summary>Plays AngularJS's injector: it calls each injected function with its services, and keeps what comes back.</summary>
internal sealed class Injector(InjectionModel model)
{
    private readonly Dictionary<Node, Injectable> injectables = [];
    private readonly Dictionary<(FunctionValue Function, IArray? Array), Cell> results = [];

    // Names are read only once the solver is at rest, because a `$inject` or a base class may be anywhere.
    private List<Action> waiting = [];
    private List<Action> waitingCalls = [];

    public IReadOnlyCollection<Injectable> Injectables => injectables.Values;

    public Injectable? Find(Node definition) => injectables.GetValueOrDefault(definition);

    public void Inject(FunctionValue function, InjectionUse use)
    {
        if (!injectables.TryGetValue(function.Node, out var injectable))
        {
            injectables[function.Node] = injectable = new Injectable((FunctionValue)function.Original);
            waiting.Add(() => InjectProperty.Search(injectable.Function));
        }

        injectable.Uses.Add(use);
        if (!results.TryGetValue((function, use.Array), out var result))
        {
            results[(function, use.Array)] = result = new Cell(model.Flow);
            waitingCalls.Add(() => Call(function, injectable, use, result));
        }

        var (origin, shape, _, names) = use.Slot;
        if (shape.Result is { } inside)
        {
            model.Shapes.Apply(inside, result, origin, names);
        }

        if (shape.ProvidesSuffix is { } suffix)
        {
            Provide(names, suffix, result, origin);
        }

        if (shape == CoreSites.ProviderConstructor || shape == CoreSites.Getter)
        {
            LooseGetters.Find(model, function, use.Slot);
        }

        if (origin is SiteMatch { Site: { Receiver: "$injector", Method: not "annotate" } } match && match.Call.Argument(0) == use.Slot.Cell)
        {
            match.Call.Result.Include(result);
        }
    }

    /// <summary>A helper that registers many names would give each of them every value, so only a single name counts.</summary>
    public void Provide(Cell? names, string suffix, Cell values, Origin origin) => waiting.Add(() =>
    {
        if (names?.Values.OfType<StringValue>().Take(2).ToList() is [var name])
        {
            model.Services.Provide(name.Text + suffix, values, origin);
        }
    });

    /// <summary>False if nothing was waiting.</summary>
    public bool RunWaiting()
    {
        (var due, waiting) = (waiting, []);
        var callCount = waitingCalls.Count;
        due.ForEach(action => action());
        model.Flow.Solver.Run();
        (var calls, waitingCalls) = (waitingCalls.GetRange(0, callCount), waitingCalls[callCount..]);
        calls.ForEach(call => call());
        return due.Count + callCount > 0;
    }

    private void Call(FunctionValue function, Injectable injectable, InjectionUse use, Cell result)
    {
        var names = use.Array is ArrayLiteral { Syntax: var list } ? InjectProperty.NamesIn(list, list.Elements.Count - 1) : null;
        names ??= injectable.InjectProperties.Select(property => property.Names).FirstOrDefault(known => known is not null);
        if (names is null)
        {
            // Each class of a chain needs a run of the solver to show its parent.
            long steps;
            do
            {
                steps = model.Flow.Solver.Steps;
                names = [.. Signature.Of(injectable.Function).Parameters.Select(parameter => Signature.ServiceName(Signature.NameOf(parameter) ?? ""))];
                model.Flow.Solver.Run();
            }
            while (Signature.PassesArgumentsOn(injectable.Function) && model.Flow.Solver.Steps != steps);
        }

        var bound = use.Binding?.Arguments.Skip(1).ToList() ?? [];
        var services = names.Skip(use.Array is null ? bound.Count : 0).Select(name => model.Services.Named(
            name == "$delegate" && use.Slot.Names?.Values is [StringValue decorated] ? decorated.Text : name, function.Node, injectable.File));
        function.Call(new Invocation(use.Slot.Origin.Node, function.Frame, [.. bound, .. services], result)
        {
            SharesFrame = true,
            IsNew = use.Slot.Shape.How == Invoked.New || (function.Scope?.This is { IsRead: true } && function.Node.Parent is not IProperty),
        });
    }
}
