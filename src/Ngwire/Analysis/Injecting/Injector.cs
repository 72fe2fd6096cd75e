using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>Plays AngularJS's injector: it calls each injected function with its services, and keeps what comes back.</summary>
internal sealed class Injector(AnalysisRun run)
{
    private readonly Dictionary<Node, InjectedFunction> injectables = [];
    private readonly Dictionary<(FunctionValue Function, IArray? Array), Cell> results = [];

    // Names are read only once the solver is at rest, because a `$inject` or a base class may be anywhere.
    private List<Action> waiting = [];
    private List<Action> waitingCalls = [];

    public IReadOnlyCollection<InjectedFunction> Functions => injectables.Values;

    public InjectedFunction? Find(Node definition) => injectables.GetValueOrDefault(definition);

    public void Inject(FunctionValue function, Arrival arrival)
    {
        if (!injectables.TryGetValue(function.Node, out var injectable))
        {
            injectables[function.Node] = injectable = new InjectedFunction((FunctionValue)function.Original);
            waiting.Add(() => run.Annotations.Search(injectable.Function));
        }

        injectable.Arrivals.Add(run.IsPastSureEvidence ? arrival with { IsDoubtful = true } : arrival);
        if (!results.TryGetValue((function, arrival.Array), out var result))
        {
            results[(function, arrival.Array)] = result = new Cell(run.Flow);
            waitingCalls.Add(() => Call(function, injectable, arrival, result));
        }

        var (origin, shape, _, names) = arrival.Slot;
        if (shape.Result is { } inside)
        {
            run.Shapes.Apply(inside, result, origin, names, new Trail(function, arrival.Slot.Cell, arrival.Slot.Trail));
        }

        if (shape.ProvidesSuffix is { } suffix)
        {
            Provide(names, suffix, result, origin);
        }

        if (shape == CoreSites.ProviderConstructor || shape == CoreSites.Getter)
        {
            LooseGetters.Find(run, function, arrival.Slot);
        }

        if (origin is SiteMatch { Site: { Receiver: "$injector", Method: not "annotate" } } match
            && match.Call.Argument(0) == arrival.Slot.Cell)
        {
            match.Call.Result.Include(result);
        }
    }

    /// <summary>A helper that registers many names would give each of them every value, so only a single name counts.</summary>
    public void Provide(Cell? names, string suffix, Cell values, Origin origin) => waiting.Add(() =>
    {
        if (names?.Values.OfType<StringValue>().Take(2).ToList() is [var name])
        {
            run.Services.Provide(name.Text + suffix, values, origin);
        }
    });

    /// <summary>False if nothing was waiting.</summary>
    public bool RunWaiting()
    {
        (var due, waiting) = (waiting, []);
        var callCount = waitingCalls.Count;
        due.ForEach(action => action());
        run.Flow.Solver.Run();
        (var calls, waitingCalls) = (waitingCalls.GetRange(0, callCount), waitingCalls[callCount..]);
        calls.ForEach(call => call());
        return due.Count + callCount > 0;
    }

    private void Call(FunctionValue function, InjectedFunction injectable, Arrival arrival, Cell result)
    {
        var names = run.Annotations.RequestedBy(injectable, arrival);
        var bound = arrival.Binding?.Arguments.Skip(1).ToList() ?? [];
        var services = names.Skip(arrival.Array is null ? bound.Count : 0).Select(name => run.Services.Named(
            name == "$delegate" ? arrival.Slot.Names?.OnlyString() ?? name : name, injectable.Function.Place));
        function.Call(new Invocation(arrival.Slot.Origin.Node, function.Frame, [.. bound, .. services], result)
        {
            SharesFrame = true,
            IsNew = arrival.Slot.Shape.How == Invoked.New
                || (function.Scope?.This is { IsRead: true } && function.Node.Parent is not IProperty),
        });
    }
}
