using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// The definitions that AngularJS and the routers keep, and the ways in which app code gets them back. Such code may call a function in
/// them, or hand it to the injector.
/// </summary>
internal sealed class HandedBack(AnalysisRun run)
{
    private readonly Dictionary<DefinitionKind, DefinitionStore> stores = [];
    private readonly HashSet<ObjectValue> kept = [];
    private readonly List<(ObjectValue Service, string Name)> services = [];
    private readonly List<(DefinitionRead Read, Cell Owners)> reads = [];
    private bool isConnected;

    private ValueFlow Flow => run.Flow;

    /// <summary>The first read of each path from an object that the flow knows nothing of, and that so may be a definition.</summary>
    private Dictionary<string, Place> UnseenReads => field ??= reads
        .Where(entry => entry.Owners.HoldsOnly(owner => owner is InertObject or UnknownObject or ServiceValue))
        .DistinctBy(entry => entry.Read.Path)
        .ToDictionary(entry => entry.Read.Path, entry => entry.Owners.Place! with { Node = entry.Read.Read });

    public static bool LooksLikeOutlet(MemberExpression member) =>
        OutletAt(member) is not null || IsTransitionGetter(member) || ListenerAt(member) is not null;

    public void Keep(DefinitionKind kind, Cell definitions, Cell? names, Origin origin)
    {
        definitions.Each(value => _ = value is ObjectValue definition && kept.Add(definition));
        if (kind == DefinitionKind.Directive)
        {
            run.Injector.Provide(names, "Directive", Flow.Holding(ArrayValue.Of(definitions)), origin);
            return;
        }

        StoreOf(kind).Definitions.Add(definitions);
        (isConnected ? StoreOf(kind).Bases : null)?.Include(definitions);
    }

    /// <summary>The value stands for the service of that name, which may hand definitions back.</summary>
    public void NoteService(ObjectValue service, string name)
    {
        if (isConnected)
        {
            ConnectService(service, name);
        }
        else if (Outlets.ByService.Contains(name))
        {
            services.Add((service, name));
        }
    }

    public void Connect()
    {
        isConnected = true;
        services.ForEach(entry => ConnectService(entry.Service, entry.Name));
        foreach (var store in stores.Values.ToList())
        {
            store.Definitions.ForEach(definitions => store.Bases.Include(definitions));
            store.Bases.Build();
        }

        foreach (var mention in run.Surveys.SelectMany(survey => survey.OutletMentions))
        {
            ConnectMention(mention, Flow.Open(FunctionScope.Around(mention)));
        }

        foreach (var read in kept.Count > 0 ? run.Surveys.SelectMany(survey => survey.DefinitionReads) : [])
        {
            var frame = Flow.Open(FunctionScope.Around(read.Read));
            Cell owners = read.Read is MemberExpression member ? frame.At(member.Object) : frame.Target(read.Read.Parent!);
            reads.Add((read, owners.Demand()));
        }

        run.Settle();
    }

    /// <summary>Code that may get the function out of its definition by a way that the flow does not know. Ask at rest.</summary>
    public Place? UnseenReadOf(FunctionValue function, Slot slot)
    {
        if (slot is not { Cell: PropertyCell property, Trail: { } trail } || UnseenReads.Count == 0 || !LeadsThroughKept(trail))
        {
            return null;
        }

        var paths = property.Key != Keys.All ? [property.Key]
            : trail.Cell is not PropertyCell { Key: KeyReads.Resolve } ? []
            : function.WithCopies.SelectMany(copy => copy.Holders).OfType<PropertyCell>().Where(holder => holder.Owner == property.Owner)
                .Select(holder => $"{KeyReads.Resolve}.{holder.Key}").Append(KeyReads.AnyResolve);
        return paths.Select(UnseenReads.GetValueOrDefault).FirstOrDefault(place => place is not null);
    }

    /// <summary>Whether a library got to a cell through a state, a route or a directive.</summary>
    public bool LeadsThroughKept(Trail? trail) => trail is not null && (kept.Contains(trail.Value) || LeadsThroughKept(trail.Outer));

    private static Outlet? OutletAt(MemberExpression member) => member.Object.LastName is { } name
        ? Outlets.ByService[Signature.ServiceName(name).TrimStart('_')].FirstOrDefault(outlet => outlet.Member == member.StaticKey)
        : null;

    private static bool IsTransitionGetter(MemberExpression member) =>
        Outlets.TransitionGetters.Contains(member.StaticKey!) && member.Parent is CallExpression { Arguments.Count: 0 };

    private static Listener? ListenerAt(MemberExpression member) => member.Parent is CallExpression { Arguments: [var first, _, ..] } call
        && call.Callee == member
            ? Outlets.Listeners[member.StaticKey!].FirstOrDefault(listener =>
                listener.Event is null || first.StringValue?.StartsWith(listener.Event, StringComparison.Ordinal) == true)
            : null;

    private DefinitionStore StoreOf(DefinitionKind kind) => stores.GetValueOrDefault(kind) ?? (stores[kind] = new DefinitionStore(Flow));

    private void ConnectService(ObjectValue service, string name)
    {
        foreach (var outlet in Outlets.ByService[name])
        {
            service.Property(outlet.Member).Add(ValueOf(outlet));
        }
    }

    /// <summary>The names alone tell, because the service often gets here by a way that the flow does not follow.</summary>
    private void ConnectMention(MemberExpression mention, Frame frame)
    {
        if (OutletAt(mention) is { } outlet)
        {
            frame.At(mention).Add(ValueOf(outlet));
        }
        else if (ListenerAt(mention) is { } listener)
        {
            var call = ((CallCell)frame.At(mention.Parent!)).Invocation;
            var arguments = Enumerable.Range(0, listener.Parameters.Max() + 1)
                .Select(position => listener.Parameters.Contains(position) ? Flow.Holding(StoreOf(listener.Kind)) : new Cell(Flow));
            call.CallBack(call.Argument(1), [.. arguments]);
        }
        else
        {
            var store = StoreOf(DefinitionKind.State);
            frame.At(mention.Parent!).Add(mention.StaticKey is "entering" or "exiting" or "retained" ? store.List : store);
        }
    }

    private ObjectValue ValueOf(Outlet outlet)
    {
        var store = StoreOf(outlet.Kind);
        if (outlet.Form != OutletForm.Getter)
        {
            return outlet.Form == OutletForm.Map ? store.Map : store;
        }

        var getter = new NativeFunction(Flow, call => call.Result.Add(call.Arguments.Count == 0 ? store.List : store));
        getter.Watch();
        return getter;
    }
}
