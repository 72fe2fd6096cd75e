namespace Ngwire.Graph;

/// <summary>A Mermaid flowchart. A module with content is a subgraph.</summary>
internal static class MermaidGraph
{
    // Mermaid's defaults for `maxEdges` and `maxTextSize`. A diagram cannot raise them itself.
    private const int MostEdges = 500;
    private const int MostCharacters = 50_000;

    /// <summary>Why Mermaid would not draw the text of a graph; null if it would.</summary>
    public static string? Refusal(DependencyGraph graph, string text) =>
        graph.Edges.Count > MostEdges ? $"The graph has {graph.Edges.Count} edges, and Mermaid draws at most {MostEdges}."
        : text.Length > MostCharacters ? $"The graph has {text.Length} characters, and Mermaid reads at most {MostCharacters}."
        : null;

    public static string Of(DependencyGraph graph) => string.Concat(Lines(graph).Select(line => line + "\n"));

    private static IEnumerable<string> Lines(DependencyGraph graph)
    {
        var handles = graph.Handles();
        var members = graph.Nodes.ToLookup(node => node.Module);
        yield return "flowchart LR";
        foreach (var node in members[null])
        {
            if (node.IsModule && members.Contains(node.Name))
            {
                yield return $"  subgraph {handles[node.Id]}[{Quote(node.Label)}]";
                foreach (var member in members[node.Name])
                {
                    yield return "    " + Shape(member);
                }

                yield return "  end";
            }
            else
            {
                yield return "  " + Shape(node);
            }
        }

        foreach (var edge in graph.Edges)
        {
            var arrow = edge.IsDashed ? "-.->" : edge.Kind == EdgeKind.Requires ? "==>" : "-->";
            yield return $"  {handles[edge.From]} {arrow}{(edge.IsInCycle ? "|cycle|" : "")} {handles[edge.To]}";
        }

        if (graph.Edges.Index().Where(edge => edge.Item.IsInCycle).Select(edge => edge.Index).ToList() is [_, ..] inCycles)
        {
            yield return $"  linkStyle {string.Join(',', inCycles)} stroke:red";
            yield return "  classDef cycle stroke:red";
            yield return $"  class {string.Join(',', graph.NodesInCycles().Order(StringComparer.Ordinal).Select(id => handles[id]))} cycle";
        }

        string Shape(GraphNode node) => handles[node.Id]
            + (node.IsModule ? $"[[{Quote(node.Label)}]]" : node.Place is null ? $"([{Quote(node.Label)}])" : $"[{Quote(node.Label)}]");
    }

    /// <summary>A label is HTML, Markdown and, between <c>$$</c>, a formula. An entity such as <c>#34;</c> is none of them.</summary>
    private static string Quote(string label)
    {
        var safe = label.Contains("$$", StringComparison.Ordinal) ? " .-/()" : " .-/()$";
        var text = string.Concat(label.EnumerateRunes().Select(rune =>
            System.Text.Rune.IsLetterOrDigit(rune) || (rune.IsAscii && safe.Contains((char)rune.Value))
                ? rune.ToString() : $"#{rune.Value};"));
        return $"\"{(text.Length == 0 ? " " : text)}\"";
    }
}
