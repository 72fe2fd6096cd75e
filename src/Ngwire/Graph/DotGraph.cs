namespace Ngwire.Graph;

/// <summary>Graphviz's language. A module is a folder, in one cluster with its content.</summary>
internal static class DotGraph
{
    public static string Of(DependencyGraph graph) => string.Concat(Lines(graph).Select(line => line + "\n"));

    private static IEnumerable<string> Lines(DependencyGraph graph)
    {
        var handles = graph.Handles();
        var members = graph.Nodes.ToLookup(node => node.Module);
        var inCycles = graph.NodesInCycles();
        yield return "digraph ngwire {";
        yield return "  rankdir=LR;";
        yield return "  node [shape=box, fontname=Helvetica];";
        foreach (var node in members[null])
        {
            if (node.IsModule && members.Contains(node.Name))
            {
                yield return $"  subgraph cluster_{handles[node.Id]} {{";
                yield return "    color=gray;";
                foreach (var member in members[node.Name].Prepend(node))
                {
                    yield return "    " + Shape(member);
                }

                yield return "  }";
            }
            else
            {
                yield return "  " + Shape(node);
            }
        }

        foreach (var edge in graph.Edges)
        {
            var style = edge.IsDashed ? "dashed" : edge.Kind == EdgeKind.Requires ? "bold" : "solid";
            yield return $"  {handles[edge.From]} -> {handles[edge.To]} [style={style}{(edge.IsInCycle ? ", color=red, label=cycle" : "")}];";
        }

        yield return "}";

        string Shape(GraphNode node) => $"{handles[node.Id]} [label={Quote(node.Label)}"
            + (node.IsModule ? ", shape=folder" : node.Place is null ? ", style=rounded" : "")
                + (inCycles.Contains(node.Id) ? ", color=red];" : "];");
    }

    /// <summary>In a label, Graphviz reads backslash escapes and HTML entities.</summary>
    private static string Quote(string label) => "\"" + string.Concat(label.Select(character => character switch
    {
        '"' or '\\' => "\\" + character,
        '&' => "&amp;",
        '\n' => "\\n",
        _ => char.IsControl(character) ? " " : character.ToString(),
    })) + "\"";
}
