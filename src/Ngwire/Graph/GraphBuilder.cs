using Acornima.Ast;
using Ngwire.Check;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Graph;

/// <summary>Turns a project's wiring into a graph.</summary>
internal sealed class GraphBuilder
{
    private readonly Project project;
    private readonly CreationOrder order;
    private readonly Dictionary<string, GraphNode> nodes = [];
    private readonly Dictionary<(string From, string To, EdgeKind Kind), bool> edges = [];

    // The nodes that each injected function belongs to.
    private readonly Dictionary<Node, HashSet<string>> owners = [];

    private GraphBuilder(Project project)
    {
        this.project = project;
        order = new CreationOrder(project);
    }

    private AppModel App => project.App;

    public static string ServiceId(string name) => "service:" + name;

    public static DependencyGraph Build(Project project)
    {
        var builder = new GraphBuilder(project);
        builder.AddModules();
        builder.AddDefinitions();
        builder.AddBlocks();
        builder.AddNeeds();
        builder.AddViews();
        builder.AddCycles();
        return new DependencyGraph(
            [.. builder.nodes.Values.OrderBy(node => node.Id, StringComparer.Ordinal)],
            [.. builder.edges.Select(edge => new GraphEdge(edge.Key.From, edge.Key.To, edge.Key.Kind, edge.Value))
                .OrderBy(edge => edge.From, StringComparer.Ordinal).ThenBy(edge => edge.To, StringComparer.Ordinal)
                .ThenBy(edge => edge.Kind)]);
    }

    private static string ControllerId(string name) => "controller:" + name;

    private void AddModules()
    {
        var modules = App.Modules.Definitions.Where(module => module.Name is not null).ToList();
        modules.ForEach(module => AddModule(module.Name!, module.Place));
        var cycles = new Cycles(modules.Select(module => module.Name!),
            name => App.Modules.Named(name).SelectMany(module => module.Requires).Select(required => required.Name));
        foreach (var module in modules)
        {
            foreach (var required in module.Requires)
            {
                edges[(AddModule(module.Name!), AddModule(required.Name), EdgeKind.Requires)] = cycles.Has(module.Name!, required.Name);
            }
        }
    }

    private void AddDefinitions()
    {
        foreach (var definition in App.Registrations.OrderBy(definition => definition.Kind == "decorator"))
        {
            var id = definition.Kind == "decorator" ? AddService(definition.Name)
                : Add(new(definition.Service is { } service ? ServiceId(service) : ControllerId(definition.Name),
                    definition.Name, definition.Kind, definition.Module, definition.Place));
            foreach (var consumer in definition.Consumers)
            {
                Own(consumer, id);
            }
        }
    }

    /// <summary>A module's config blocks are one node, and so are its run blocks.</summary>
    private void AddBlocks()
    {
        foreach (var consumer in App.Consumers.OrderBy(PlaceOf))
        {
            if (consumer.Site is { Row: { Receiver: Receivers.Module, Method: "config" or "run" } site, Module: var module })
            {
                Own(consumer, Add(new($"{site.Method}:{module}", site.Method, site.Method, module, PlaceOf(consumer))));
            }
        }
    }

    private void AddNeeds()
    {
        foreach (var consumer in App.Consumers.OrderBy(PlaceOf))
        {
            foreach (var need in consumer.Needs.Where(need => !IsLocal(consumer, need.Name)))
            {
                var service = project.Catalogue.IsService(need.Name) ? null : Catalogue.WithoutProvider(need.Name);
                foreach (var owner in OwnersOf(consumer))
                {
                    edges[(owner, AddService(service ?? need.Name), service is null ? EdgeKind.Injects : EdgeKind.Configures)] = false;
                }
            }
        }

        foreach (var fetched in App.Named(ReferenceKind.Fetch))
        {
            foreach (var owner in OwnersAround(fetched.Place) ?? [])
            {
                edges[(owner, AddService(fetched.Name), EdgeKind.Fetches)] = false;
            }
        }

        foreach (var interceptor in App.Named(ReferenceKind.Interceptor))
        {
            edges[(AddService("$http"), AddService(interceptor.Name), EdgeKind.Injects)] = false;
        }
    }

    /// <summary>A route's or a dialog's template counts for its controller, if that has a name.</summary>
    private void AddViews()
    {
        var included = project.Templates.Inclusions.ToLookup(pair => pair.Includer, pair => pair.Included);
        var templates = project.Markup.Templates.SelectMany(template => template.Views.Select(view => (view, template)))
            .ToLookup(pair => pair.view, pair => pair.template);
        foreach (var view in App.Views)
        {
            List<string> controllers = [.. view.ControllerNames.Select(named => ControllerId(named.Name)).Where(nodes.ContainsKey)];
            List<string> holders = view.Names.Count > 0
                ? [.. view.Names.Select(name => ServiceId(name + "Directive"))]
                : [.. OwnersAround(view.Place) ?? []];
            Show(holders, controllers);

            var shown = templates[view].ToHashSet();
            for (var count = 0; count < shown.Count;)
            {
                count = shown.Count;
                shown.UnionWith([.. shown.SelectMany(template => included[template])]);
            }

            Show(view.Names.Count == 0 && controllers.Count > 0 ? controllers : holders, shown.SelectMany(NamedIn));
        }
    }

    private IEnumerable<string> NamedIn(Template template) => template.Tags.SelectMany(project.Markup.DirectivesOn)
        .SelectMany(view => view.Names).Select(name => ServiceId(name + "Directive"))
        .Concat(template.Tags.Select(tag => Markup.ControllerOf(tag["ngController"])?.Name).OfType<string>().Select(ControllerId))
        .Concat(project.Markup.ExpressionsIn(template).SelectMany(found => found.Filters)
        .Select(filter => ServiceId(filter.Text + "Filter")));

    /// <summary>Only the app's own count. Edges to <c>ng-if</c> and its kin would hide all else.</summary>
    private void Show(List<string> holders, IEnumerable<string> targets)
    {
        foreach (var target in targets.Distinct().Where(id => nodes.GetValueOrDefault(id)?.Place is not null))
        {
            holders.FindAll(nodes.ContainsKey).ForEach(holder => edges[(holder, target, EdgeKind.Shows)] = false);
        }
    }

    /// <summary>Marks the cycles, and adds the steps that they take through built-in services.</summary>
    private void AddCycles()
    {
        foreach (var service in order.Edges.Select(edge => edge.Service).Concat(KnownModules.Needs.Keys).Distinct())
        {
            foreach (var need in order.NeedsOf(service).Where(need => order.Cycles.Has(service, need)))
            {
                var edge = !project.Catalogue.IsService(need) && Catalogue.WithoutProvider(service) is { } from
                    && Catalogue.WithoutProvider(need) is { } to
                    ? (AddService(from), AddService(to), EdgeKind.Configures)
                    : (AddService(service), AddService(need), EdgeKind.Injects);
                var fetch = (edge.Item1, edge.Item2, EdgeKind.Fetches);
                edges[!edges.ContainsKey(edge) && edges.ContainsKey(fetch) ? fetch : edge] = true;
            }
        }
    }

    private bool IsLocal(Consumer consumer, string name) => name is "$injector" or "$provide" || consumer.HasLocal(name)
        || (!project.Catalogue.IsService(name) && (Catalogue.IsCommonLocal(name) || project.Catalogue.MayBeLocal(consumer, name)));

    /// <summary>A route's or a dialog's function counts for whatever sets that route or opens that dialog.</summary>
    private HashSet<string> OwnersOf(Consumer consumer)
    {
        var (place, origin) = (PlaceOf(consumer), consumer.Injection.Origin);
        var name = place.Node.OwnName?.Name ?? place.ToString();
        return owners.GetValueOrDefault(place.Node) ?? OwnersAround(origin)
            ?? [Add(new($"function:{place}", name, "function", Module: null, place))];
    }

    private HashSet<string>? OwnersAround(Place place) =>
        place.Ancestors.Select(owners.GetValueOrDefault).FirstOrDefault(found => found is not null);

    private static Place PlaceOf(Consumer consumer) => consumer.Injectable.Place;

    private void Own(Consumer consumer, string id)
    {
        owners.TryAdd(consumer.Injectable.Node, []);
        owners[consumer.Injectable.Node].Add(id);
    }

    private string AddModule(string name, Place? place = null) => Add(new("module:" + name, name, GraphNode.ModuleKind, Module: null, place)
    {
        IsBuiltIn = place is null && (project.Catalogue.Modules.IsBuiltIn(name) || project.Catalogue.Modules.Named(name).Any()),
    });

    private string AddService(string name) =>
        Add(new(ServiceId(name), name, "service", Module: null, Place: null) { IsBuiltIn = project.Catalogue.IsService(name) });

    /// <summary>The first node of an id stays.</summary>
    private string Add(GraphNode node)
    {
        if (nodes.TryAdd(node.Id, node) && node.Module is { } module)
        {
            AddModule(module);
        }

        return node.Id;
    }
}
