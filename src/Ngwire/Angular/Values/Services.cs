using Acornima.Ast;
using Ngwire.Flow;

namespace Ngwire.Angular;

/// <summary>
/// What the injector gives for each name. A name that is registered several times belongs to several apps, or has a test double, so each
/// user gets the nearest registration. Giving it all of them would cost the product of both numbers.
/// </summary>
internal sealed class Services(SiteMatcher matcher)
{
    private const int RegistrationLimit = 64;

    private readonly Dictionary<string, Service> services = [];
    private readonly InertObject part = new(matcher.Flow);

    /// <summary>Whether the project registers the name.</summary>
    public bool IsProvided(string name) => services.GetValueOrDefault(name)?.Sources.Count > 0;

    /// <summary>What the code at a place gets for the name.</summary>
    /// <remarks>Without a place, all that any code gets.</remarks>
    public Cell Named(string name, Node? user = null, BoundFile? file = null)
    {
        var cell = new Cell(matcher.Flow);

        // Each function gets another scope and another element.
        if (name is "$scope" or "$element" or "$attrs" or "$delegate")
        {
            return cell.Add(new ServiceValue(part));
        }

        // Only AngularJS and its libraries use a `$`. Their source may be among the inputs, but the table already says what it does.
        if (name.StartsWith('$') && matcher.Table.IsService(name))
        {
            return cell.Add(matcher.Library(name));
        }

        var service = Find(name);
        var use = new Place(cell, file, user?.Start ?? 0);
        if (service.Sources.Count > 0)
        {
            Bind(use, service);
        }
        else
        {
            service.Waiting.Add(use);
        }

        // A name such as `ModalService` may be the app's own or a library's, which a guess decides.
        return matcher.Table.IsService(name) ? cell : cell.Add(service.StandIn ??= new ServiceValue(part));
    }

    public void Provide(string name, Cell values, Origin origin)
    {
        var service = Find(name);
        if (service.Sources.Count == 0)
        {
            // Its rivals are found in the same round.
            matcher.Flow.Solver.Schedule(() => service.Waiting.ForEach(use => Bind(use, service)));
        }

        if (service.Sources.Count < RegistrationLimit)
        {
            service.Sources.Add(new Place(values, origin.File, origin.Node.End));
        }
    }

    private static void Bind(Place use, Service service)
    {
        var nearest = service.Sources.Count == 1 || use.File is null ? service.Sources[0] : service.Sources.MinBy(source => Distance(source, use));

        // One call may give several cells, as a provider with several `$get`s does.
        foreach (var source in service.Sources)
        {
            use.Cell.Include(use.File is null || (source.File == nearest.File && source.Offset == nearest.Offset) ? source.Cell : null);
        }
    }

    private static long Distance(Place source, Place use) => source.File == use.File
        ? Math.Abs(source.Offset - use.Offset)
        : long.MaxValue - source.File!.Source.Path.AsSpan().CommonPrefixLength(use.File!.Source.Path);

    private Service Find(string name) => services.TryGetValue(name, out var known) ? known : services[name] = new Service();

    private readonly record struct Place(Cell Cell, BoundFile? File, int Offset);

    private sealed class Service
    {
        public List<Place> Sources { get; } = [];

        public List<Place> Waiting { get; } = [];

        public ServiceValue? StandIn { get; set; }
    }
}
