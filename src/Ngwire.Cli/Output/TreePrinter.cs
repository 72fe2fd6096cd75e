using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Ngwire.Cli.Messages;
using Ngwire.CoffeeScript;

namespace Ngwire.Cli.Output;

/// <summary>Prints CoffeeScript nodes for people or as JSON.</summary>
internal sealed class TreePrinter(Terminal terminal, Reporter reporter)
{
    /// <summary>The view indents by depth, so its size grows with the square of it.</summary>
    private const int MaxDepth = 1000;

    private const int ChunkSize = 1 << 16;

    private static readonly JsonWriterOptions JsonLayout =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = 3 * MaxDepth };

    private readonly StringBuilder view = new();

    public void PrintTree(BlockNode root, bool asJson, bool namesFile)
    {
        if (root.Descendants().FirstOrDefault(node => node.Depth > MaxDepth) is { } deep)
        {
            reporter.Report(new Diagnostic("too-deep", Severity.Error, deep.Tree.Source, deep.Start,
                $"The tree is more than {MaxDepth} levels deep.", "List the nodes that you need with --find."));
            return;
        }

        if (asJson)
        {
            PrintJson(json => WriteNode(json, root, namesFile));
            return;
        }

        if (namesFile)
        {
            AddLine(Ansi.Printable(root.Tree.Source.Path));
        }

        DrawNode(root, "");
        Flush();
    }

    public void PrintList(IEnumerable<CoffeeNode> nodes, bool asJson)
    {
        if (asJson)
        {
            PrintJson(json => WriteList(json, nodes));
            return;
        }

        foreach (var node in nodes)
        {
            AddLine(Ansi.Printable($"{node.Tree.Source.Path}:{node.Line}:{node.Column}: {OnOneLine(node.ToString())}"));
        }

        Flush();
    }

    private static string OnOneLine(string text) => text.ReplaceLineEndings("\\n");

    // Where a child has the key `name` or `value`, the fact of that name gives way to it.
    private static IEnumerable<(string Key, string Text)> FactsOf(CoffeeNode node)
    {
        yield return ("type", node.Type);
        if (node is not ParamNode && node.NameText is { } name)
        {
            yield return ("name", name);
        }

        if (node is not (ParamNode or AssignNode) && node.ValueText is { } value)
        {
            yield return ("value", value);
        }

        if ((node is OpNode op ? op.Operator : node is AssignNode { Operator: not ("=" or ":") } assign ? assign.Operator : null) is { } symbol)
        {
            yield return ("operator", symbol);
        }

        if (FormOf(node) is { } form)
        {
            yield return ("form", form);
        }
    }

    /// <summary>What tells the node from a plain one of its type.</summary>
    private static string? FormOf(CoffeeNode node) => node switch
    {
        CallNode { IsNew: true } => "new",
        CallNode { IsDo: true } => "do",
        CallNode { Variable: null } => "super",
        CallNode { IsSoaked: true } or AccessNode { IsSoaked: true } or IndexNode { IsSoaked: true } or SliceNode { IsSoaked: true } => "soaked",
        IfNode { IsNegated: true } or WhileNode { IsNegated: true } or InNode { IsNegated: true } or OpNode { IsNegated: true } => "negated",
        OpNode { IsPostfix: true } => "postfix",
        CodeNode { IsBound: true } => "bound",
        ParamNode { IsSplat: true } => "splat",
        RangeNode { IsExclusive: true } => "exclusive",
        ParensNode { IsString: true } => "string",
        ExportDeclarationNode { IsDefault: true } => "default",
        ForNode loop => loop.Keywords,
        _ => null,
    };

    private void DrawNode(CoffeeNode node, string margin)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var facts = FactsOf(node).ToList();
        var groups = node.Children.GroupBy(child => child.Key!).ToList();
        var left = facts.Count + groups.Count;
        foreach (var (key, text) in facts)
        {
            DrawBranch(margin, Ansi.Printable($"{key}: {OnOneLine(text)}"), isLast: --left == 0);
        }

        foreach (var group in groups)
        {
            var inner = DrawBranch(margin, group.Key, isLast: --left == 0);
            var count = group.Count();
            foreach (var child in group)
            {
                DrawNode(child, child.Position is { } position ? DrawBranch(inner, $"{position}", isLast: position == count - 1) : inner);
            }
        }
    }

    /// <summary>Returns the margin for what hangs below the branch.</summary>
    private string DrawBranch(string margin, string label, bool isLast)
    {
        AddLine(margin + (isLast ? "└─ " : "├─ ") + label);
        return margin + (isLast ? "   " : "│  ");
    }

    private void AddLine(string line)
    {
        if (view.Append(line).Append('\n').Length > ChunkSize)
        {
            Flush();
        }
    }

    private void Flush()
    {
        terminal.Print(view.ToString());
        view.Clear();
    }

    private void PrintJson(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, JsonLayout))
        {
            write(json);
        }

        buffer.Write("\n"u8);
        terminal.Print(buffer.WrittenSpan);
    }

    private static void WriteList(Utf8JsonWriter json, IEnumerable<CoffeeNode> nodes)
    {
        json.WriteStartArray();
        foreach (var node in nodes)
        {
            json.WriteStartObject();
            WriteFacts(json, node, namesFile: true);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteNode(Utf8JsonWriter json, CoffeeNode node, bool namesFile = false)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        json.WriteStartObject();
        WriteFacts(json, node, namesFile);
        foreach (var group in node.Children.GroupBy(child => child.Key!))
        {
            json.WritePropertyName(group.Key);
            if (group.First() is { Position: null } only)
            {
                WriteNode(json, only);
                continue;
            }

            json.WriteStartArray();
            foreach (var child in group)
            {
                WriteNode(json, child);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WriteFacts(Utf8JsonWriter json, CoffeeNode node, bool namesFile)
    {
        if (namesFile)
        {
            json.WriteString("file", node.Tree.Source.Path);
        }

        foreach (var (key, text) in FactsOf(node))
        {
            json.WriteString(key, text);
        }

        json.WriteNumber("start", node.Start);
        json.WriteNumber("end", node.End);
        json.WriteNumber("line", node.Line);
        json.WriteNumber("column", node.Column);
    }
}
