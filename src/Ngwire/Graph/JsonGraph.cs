using System.Text.Json.Nodes;
using Ngwire.Check;

namespace Ngwire.Graph;

internal static class JsonGraph
{
    public static string Of(DependencyGraph graph)
    {
        var inCycles = graph.NodesInCycles();
        return JsonText.Of(new JsonObject
        {
            ["nodes"] = JsonText.List(graph.Nodes.Select(node => new JsonObject
            {
                ["id"] = node.Id,
                ["name"] = node.Name,
                ["kind"] = node.Kind,
                ["module"] = node.Module,
                ["file"] = node.Place?.File.Source.Path,
                ["line"] = node.Place?.Line,
                ["cycle"] = inCycles.Contains(node.Id),
            })),
            ["edges"] = JsonText.List(graph.Edges.Select(edge => new JsonObject
            {
                ["from"] = edge.From,
                ["to"] = edge.To,
                ["kind"] = edge.Kind.ToString().ToLowerInvariant(),
                ["cycle"] = edge.IsInCycle,
            })),
        });
    }
}
