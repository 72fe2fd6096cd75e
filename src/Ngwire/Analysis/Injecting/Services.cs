using Ngwire.Flow;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// What the injector gives for each name. A name that is registered several times belongs to several apps, or has a test double, so each
/// user gets the nearest registration. Giving it all of them would cost the product of both numbers.
/// </summary>
internal sealed class Services(SiteMatcher matcher, HandedBack handedBack)
{
    private readonly Dictionary<string, Service> services = [];
    private readonly Dictionary<BoundFile, int[]> functionStarts = [];
    private readonly InertObject part = new(matcher.Flow);

    /// <summary>Whether the project registers the name, as anything but the library's service that the table knows.</summary>
    public bool IsProvided(string name) => services.GetValueOrDefault(name)?.Sources.Count > 0;

    /// <summary>What the code at a place gets for the name.</summary>
    /// <remarks>Without a place, all that any code gets.</remarks>
    public Cell Named(string name, Place? user = null)
    {
        var cell = new Cell(matcher.Flow);

        // Each function gets another scope and another element.
        if (name is "$scope" or "$element" or "$attrs" or "$delegate")
        {
            return cell.Add(new ServiceValue(part));
        }

        var service = Find(name);
        var use = new PlacedCell(cell, user);
        if (service.Sources.Count > 0)
        {
            Bind(use, service);
        }
        else
        {
            service.Waiting.Add(use);
        }

        // A name such as `ModalService` may be the app's own or a library's, which a guess decides.
        if (matcher.Table.IsService(name) && !name.StartsWith('$'))
        {
            return cell;
        }

        if (service.StandIn is null)
        {
            service.StandIn = matcher.Table.IsService(name) ? matcher.Library(name) : new ServiceValue(part);
            handedBack.NoteService(service.StandIn, name);
        }

        return cell.Add(service.StandIn);
    }

    public void Provide(string name, Cell values, Origin origin)
    {
        // The library's source may be among the inputs, but the table already says what its public services do.
        if (name is ['$', not '$', ..] && matcher.Table.IsService(name)
            && SiteTable.IsLibraryModule((origin as SiteMatch)?.Callee.Owner?.ModuleNames?.OnlyString()))
        {
            return;
        }

        var service = Find(name);
        if (service.Sources.Count == 0)
        {
            // Its rivals are found in the same round.
            matcher.Flow.Solver.Schedule(() => service.Waiting.ForEach(use => Bind(use, service)));
        }

        if (service.Sources.Count < FlowLimits.Registrations.Value)
        {
            service.Sources.Add(new PlacedCell(values, origin.Place));
        }
        else
        {
            matcher.Flow.Gaps.Record(GapLog.Reached(FlowLimits.Registrations, origin.Place), lost: values);
        }
    }

    private void Bind(PlacedCell use, Service service)
    {
        var nearest = service.Sources.Count == 1 || use.Place is null
            ? null
            : service.Sources.MinBy(source => Distance(source.Place!, use.Place)).Place;

        // One call may give several cells, as a provider with several `$get`s does.
        foreach (var source in service.Sources)
        {
            use.Cell.Include(nearest is null || source.Place == nearest ? source.Cell : null);
        }
    }

    /// <summary>Within a file it counts the functions in between, and across files it goes by how much of the path they share.</summary>
    private long Distance(Place source, Place use) => source.File == use.File
        ? Math.Abs(FunctionsBefore(source.Node.End, use.File) - FunctionsBefore(use.Node.Start, use.File))
        : long.MaxValue - source.File.Source.Path.AsSpan().CommonPrefixLength(use.File.Source.Path);

    private int FunctionsBefore(int offset, BoundFile file)
    {
        if (!functionStarts.TryGetValue(file, out var starts))
        {
            functionStarts[file] = starts = [.. file.Functions.Select(function => function.Node.Start).Order()];
        }

        return Array.BinarySearch(starts, offset) is var found && found >= 0 ? found : ~found;
    }

    private Service Find(string name) => services.TryGetValue(name, out var known) ? known : services[name] = new Service();

    private readonly record struct PlacedCell(Cell Cell, Place? Place);

    private sealed class Service
    {
        public List<PlacedCell> Sources { get; } = [];

        public List<PlacedCell> Waiting { get; } = [];

        public ObjectValue? StandIn { get; set; }
    }
}
