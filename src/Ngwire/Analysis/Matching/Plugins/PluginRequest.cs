using System.Buffers;
using System.Text;
using System.Text.Json;
using Acornima.Ast;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>What plugins are told about one file. <c>plugin-host.js</c> describes the JSON.</summary>
internal sealed class PluginRequest(BoundFile file, AnalysisOptions options, PluginFacts facts)
{
    /// <summary>
    /// Children before their parents, which is the order in which plugins see them. A flat list needs no recursion to read.
    /// </summary>
    public List<Node> Nodes { get; } = InPostOrder(file.Tree.Program);

    public string ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WritePropertyName("src");
            EsTree.WriteText(file.Source.Text, json);
            WriteSettings(json);
            json.WriteStartArray("comments");
            foreach (var comment in file.Tree.Comments)
            {
                json.WriteRawValue(FormattableString.Invariant($"[{comment.Start},{comment.End}]"));
            }

            json.WriteEndArray();
            WriteNodes(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static List<Node> InPostOrder(Node root)
    {
        var (nodes, seen, pending) = (new List<Node>(), new HashSet<Node>(), new Stack<Node>([root]));
        while (pending.TryPop(out var node))
        {
            nodes.Add(node);
            foreach (var (_, value) in EsTree.ChildrenOf(node))
            {
                foreach (var child in value as IEnumerable<Node?> ?? [value as Node])
                {
                    // In `{ a }` and `import { a }`, one node may stand in two fields.
                    if (child is not null && seen.Add(child))
                    {
                        pending.Push(child);
                    }
                }
            }
        }

        nodes.Reverse();
        return nodes;
    }

    private void WriteSettings(Utf8JsonWriter json)
    {
        json.WriteString("mode", options.PluginSettings.Mode);
        json.WriteString("quot", options.PluginSettings.Quote);
        json.WriteString("regexp", options.ModulePattern?.ToString());
        json.WriteStartObject("rename");
        foreach (var (from, to) in options.PluginSettings.Rename)
        {
            json.WriteString(from, to);
        }

        json.WriteEndObject();
    }

    private void WriteNodes(Utf8JsonWriter json)
    {
        var positions = Nodes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        json.WriteStartArray("nodes");
        foreach (var node in Nodes)
        {
            json.WriteStartArray();
            json.WriteStartObject();
            EsTree.WriteFields(node, json);
            facts.Write(node, json);
            json.WriteEndObject();
            foreach (var (key, value) in EsTree.ChildrenOf(node))
            {
                json.WriteStringValue(key);
                if (value is IEnumerable<Node?> list)
                {
                    json.WriteStartArray();
                    list.ToList().ForEach(WriteLink);
                    json.WriteEndArray();
                }
                else
                {
                    WriteLink(value as Node);
                }
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();

        void WriteLink(Node? child) => json.WriteNumberValue(child is null ? -1 : positions[child]);
    }
}
