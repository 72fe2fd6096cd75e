using Ngwire.Model;

namespace Ngwire.Graph;

/// <summary>A module, something that a module registers, or something that is needed from elsewhere.</summary>
/// <param name="Id">Unique: what sort of name it has, a colon, and that name.</param>
/// <param name="Name">As the code spells it.</param>
/// <param name="Kind"><c>module</c>, the method that registers it, <c>function</c>, or <c>service</c> for one from elsewhere.</param>
/// <param name="Module">The module that it belongs to, if that is known.</param>
/// <param name="Place">Null if the inputs do not define it.</param>
internal sealed record GraphNode(string Id, string Name, string Kind, string? Module, Place? Place)
{
    public const string ModuleKind = "module";

    /// <summary>Whether AngularJS or a library provides it.</summary>
    public bool IsBuiltIn { get; init; }

    public bool IsModule => Kind == ModuleKind;

    /// <summary>The name, and the kind unless it is some sort of service.</summary>
    public string Label => Kind is ModuleKind or "service" or "factory" or "provider" or "value" or "constant" || Kind == Name
        ? Name : $"{Name} ({Kind})";
}

internal enum EdgeKind
{
    /// <summary>A module needs a module.</summary>
    Requires,

    /// <summary>The target is injected.</summary>
    Injects,

    /// <summary>The target's provider is injected.</summary>
    Configures,

    /// <summary>The target is fetched with <c>$injector.get</c>.</summary>
    Fetches,

    /// <summary>A template or a view names the target.</summary>
    Shows,
}

internal sealed record GraphEdge(string From, string To, EdgeKind Kind, bool IsInCycle)
{
    public bool IsDashed => Kind is EdgeKind.Configures or EdgeKind.Fetches or EdgeKind.Shows;
}

/// <summary>What needs what. Nodes and edges are in the order of their ids.</summary>
internal sealed record DependencyGraph(IReadOnlyList<GraphNode> Nodes, IReadOnlyList<GraphEdge> Edges)
{
    public HashSet<string> NodesInCycles() => [.. Edges.Where(edge => edge.IsInCycle).Select(edge => edge.From)];

    /// <summary>Short names for a drawing, which need no escapes.</summary>
    public Dictionary<string, string> Handles() => Nodes.Index().ToDictionary(node => node.Item.Id, node => $"n{node.Index}");

    public DependencyGraph ModulesOnly() =>
        new([.. Nodes.Where(node => node.IsModule)], [.. Edges.Where(edge => edge.Kind == EdgeKind.Requires)]);

    /// <summary>A built-in service that lies on a cycle stays, since the cycle would not show without it.</summary>
    public DependencyGraph WithoutBuiltIn()
    {
        var hidden = Nodes.Where(node => node.IsBuiltIn).Select(node => node.Id).Except(NodesInCycles()).ToHashSet();
        return new(
            [.. Nodes.Where(node => !hidden.Contains(node.Id))],
            [.. Edges.Where(edge => !hidden.Contains(edge.From) && !hidden.Contains(edge.To))]);
    }

    /// <summary>What lies within so many steps of the nodes that nothing needs.</summary>
    public DependencyGraph Top(int depth) => Near([.. Nodes.Select(node => node.Id).Except(Edges.Select(edge => edge.To))], depth);

    /// <summary>What the name needs and what needs it, within so many steps. Null if there is no such name.</summary>
    public DependencyGraph? Around(string name, int depth)
    {
        // An app's main service is often named like its module.
        var named = Nodes.Where(node => node.Name == name || node.Id == GraphBuilder.ServiceId(name)).ToList();
        List<string> centre = [.. named.Where(node => !node.IsModule || named.Count == 1).Select(node => node.Id)];
        return centre.Count == 0 ? null : Near(centre, depth);
    }

    private DependencyGraph Near(List<string> centre, int depth)
    {
        var needed = Reach(centre, Edges.ToLookup(edge => edge.From, edge => edge.To), depth);
        var needing = Reach(centre, Edges.ToLookup(edge => edge.To, edge => edge.From), depth);
        var kept = Nodes.Where(node => needed.ContainsKey(node.Id) || needing.ContainsKey(node.Id)).ToHashSet();
        var modules = kept.Select(node => node.Module).ToHashSet();
        return new(
            [.. Nodes.Where(node => kept.Contains(node) || (node.IsModule && modules.Contains(node.Name)))],
            [.. Edges.Where(edge => needed.GetValueOrDefault(edge.From, depth) < depth
                || needing.GetValueOrDefault(edge.To, depth) < depth)]);
    }

    /// <summary>The steps to each node that is near enough.</summary>
    private static Dictionary<string, int> Reach(List<string> start, ILookup<string, string> next, int depth)
    {
        var reached = start.ToDictionary(node => node, _ => 0);
        var pending = new Queue<string>(start);
        while (pending.TryDequeue(out var node) && reached[node] < depth)
        {
            foreach (var target in next[node].Where(target => reached.TryAdd(target, reached[node] + 1)))
            {
                pending.Enqueue(target);
            }
        }

        return reached;
    }
}
