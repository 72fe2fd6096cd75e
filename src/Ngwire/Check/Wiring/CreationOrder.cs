using Acornima.Ast;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>What the injector must create before it can create each service.</summary>
internal sealed class CreationOrder
{
    private readonly Catalogue catalogue;
    private readonly ILookup<string, Mention> byService;

    // By the function that makes the call whenever it runs.
    private readonly ILookup<Node, Mention> fetchedAtOnce;

    public CreationOrder(Project project)
    {
        catalogue = project.Catalogue;
        var app = project.App;
        fetchedAtOnce = app.Named(ReferenceKind.Fetch).Where(fetched => !fetched.Place.IsGuarded)
            .ToLookup(fetched => FunctionScope.Around(fetched.Place.Node).Definition);
        var definitions = app.Registrations.Where(definition => definition.Service is not null)
            .ToLookup(definition => definition.Kind == "decorator");
        var interceptors = app.Consumers.Where(consumer => consumer.Site?.Row.Receiver == "$httpProvider.interceptors")
            .SelectMany(NeedsOf).Concat(app.Named(ReferenceKind.Interceptor));
        Edges =
        [
            .. definitions[false].GroupBy(definition => definition.Service).SelectMany(CommonEdges)
                .Concat(definitions[true].SelectMany(EdgesOf))
                .Concat(interceptors.Select(need => (Service: "$http", Need: need)))
                .Distinct().OrderBy(edge => edge.Need.Place),
        ];
        byService = Edges.ToLookup(edge => edge.Service, edge => edge.Need);
        Cycles = new Cycles(Edges.Select(edge => edge.Service), NeedsOf);
    }

    /// <summary>Those that the app's own code makes, in the order of their places.</summary>
    public List<(string Service, Mention Need)> Edges { get; }

    public Cycles Cycles { get; }

    public IEnumerable<string> NeedsOf(string service) => byService[service].Select(need => need.Name)
        .Concat(catalogue.DefinitionsOf(service).Any() ? [] : KnownModules.Needs.GetValueOrDefault(service, []));

    private IEnumerable<Mention> NeedsOf(Consumer consumer) => consumer.Needs.Concat(fetchedAtOnce[consumer.Injectable.Node]);

    /// <summary>Only one of several definitions wins, so only what all of them need is sure.</summary>
    private IEnumerable<(string Service, Mention Need)> CommonEdges(IEnumerable<Registration> rivals) => rivals.Select(EdgesOf).Aggregate(
        (common, other) => [.. common.IntersectBy(other.Select(edge => (edge.Service, edge.Need.Name)),
            edge => (edge.Service, edge.Need.Name))]);

    // A directive's controller and a component's template run later, and they are the ones that get an element.
    private IEnumerable<(string Service, Mention Need)> EdgesOf(Registration definition) =>
        from consumer in definition.Consumers
        where !consumer.HasLocal("$element")
        from need in NeedsOf(consumer)
        where !consumer.HasLocal(need.Name) && (consumer.Phase != Phase.Config || Catalogue.WithoutProvider(need.Name) is not null)
        select (definition.Service + (consumer.Phase == Phase.Config ? Catalogue.ProviderSuffix : ""), need);
}
