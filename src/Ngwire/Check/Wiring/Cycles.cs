namespace Ngwire.Check;

/// <summary>The cycles of a directed graph of names.</summary>
internal sealed class Cycles
{
    private readonly Func<string, IEnumerable<string>> next;
    private readonly Dictionary<string, string> components = [];

    /// <summary>Finds the strongly connected components, by Tarjan's method with a stack of its own.</summary>
    public Cycles(IEnumerable<string> nodes, Func<string, IEnumerable<string>> next)
    {
        this.next = next;
        var (order, low) = (new Dictionary<string, int>(), new Dictionary<string, int>());
        var open = new Stack<string>();
        var path = new Stack<(string Node, Queue<string> Targets)>();
        foreach (var root in nodes.Where(node => !order.ContainsKey(node)))
        {
            Enter(root);
            while (path.TryPeek(out var top))
            {
                if (!top.Targets.TryPeek(out var target))
                {
                    Leave(path.Pop().Node);
                }
                else if (!order.ContainsKey(target))
                {
                    Enter(target);
                }
                else if (!components.ContainsKey(top.Targets.Dequeue()))
                {
                    low[top.Node] = Math.Min(low[top.Node], low[target]);
                }
            }
        }

        void Enter(string node)
        {
            order[node] = low[node] = order.Count;
            open.Push(node);
            path.Push((node, new Queue<string>(next(node))));
        }

        void Leave(string node)
        {
            while (low[node] == order[node] && !components.ContainsKey(node))
            {
                components[open.Pop()] = node;
            }
        }
    }

    /// <summary>Whether an edge lies on a cycle.</summary>
    public bool Has(string from, string to) =>
        components.TryGetValue(from, out var component) && component == components.GetValueOrDefault(to);

    /// <summary>The same for all nodes that need each other.</summary>
    public string KnotOf(string node) => components[node];

    /// <summary>The shortest cycle through an edge that lies on one. It starts and ends at <paramref name="from"/>.</summary>
    public List<string> Through(string from, string to)
    {
        var previous = new Dictionary<string, string> { [to] = from };
        var pending = new Queue<string>([to]);
        while (!previous.ContainsKey(from))
        {
            var node = pending.Dequeue();
            foreach (var target in next(node).Where(target => Has(node, target) && previous.TryAdd(target, node)))
            {
                pending.Enqueue(target);
            }
        }

        List<string> cycle = [from];
        do
        {
            cycle.Add(previous[cycle[^1]]);
        }
        while (cycle[^1] != from);
        cycle.Reverse();
        return cycle;
    }
}
