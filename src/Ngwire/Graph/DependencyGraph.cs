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

    public bool IsModule => Kind == ModuleKind;

    /// <summary>The name, and the kind unless it is some sort of service.</summary>
    public string Label => Kind is ModuleKind or "service" or "factory" or "provider" or "value" or "constant" || Kind == Name ? Name : $"{Name} ({Kind})";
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
}

internal sealed record GraphEdge(string From, string To, EdgeKind Kind, bool IsInCycle)
{
    public bool IsDashed => Kind is EdgeKind.Configures or EdgeKind.Fetches;
}

/// <summary>What needs what. Nodes and edges are in the order of their ids.</summary>
internal sealed record DependencyGraph(IReadOnlyList<GraphNode> Nodes, IReadOnlyList<GraphEdge> Edges)
{
    public HashSet<string> NodesInCycles() => [.. Edges.Where(edge => edge.IsInCycle).Select(edge => edge.From)];

    /// <summary>Short names for a drawing, which need no escapes.</summary>
    public Dictionary<string, string> Handles() => Nodes.Index().ToDictionary(node => node.Item.Id, node => $"n{node.Index}");

    public DependencyGraph ModulesOnly() =>
        new([.. Nodes.Where(node => node.IsModule)], [.. Edges.Where(edge => edge.Kind == EdgeKind.Requires)]);

    /// <summary>What the name needs and what needs it, directly or not. Null if there is no such name.</summary>
    public DependencyGraph? Around(string name)
    {
        // An app's main service is often named like its module.
        var named = Nodes.Where(node => node.Name == name || node.Id == GraphBuilder.ServiceId(name)).ToList();
        List<string> centre = [.. named.Where(node => !node.IsModule || named.Count == 1).Select(node => node.Id)];
        if (centre.Count == 0)
        {
            return null;
        }

        var needed = Reach(centre, Edges.ToLookup(edge => edge.From, edge => edge.To));
        var needing = Reach(centre, Edges.ToLookup(edge => edge.To, edge => edge.From));
        var kept = Nodes.Where(node => needed.Contains(node.Id) || needing.Contains(node.Id)).ToHashSet();
        var modules = kept.Select(node => node.Module).ToHashSet();
        return new(
            [.. Nodes.Where(node => kept.Contains(node) || (node.IsModule && modules.Contains(node.Name)))],
            [.. Edges.Where(edge => needed.Contains(edge.From) || needing.Contains(edge.To))]);
    }

    private static HashSet<string> Reach(List<string> start, ILookup<string, string> next)
    {
        var reached = start.ToHashSet();
        var pending = new Stack<string>(start);
        while (pending.TryPop(out var node))
        {
            foreach (var target in next[node].Where(reached.Add))
            {
                pending.Push(target);
            }
        }

        return reached;
    }
}
