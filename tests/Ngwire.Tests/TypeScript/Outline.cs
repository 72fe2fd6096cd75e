using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Tests.TypeScript;

/// <summary>The functions, classes and calls of a file, in the words of outline.js.</summary>
internal static class Outline
{
    public static IEnumerable<string> Of(string path, string text)
    {
        var nodes = Nodes(ScriptParser.Parse(new SourceText(path, text)).Program).ToList();
        var methods = nodes.Where(node => node is MethodDefinition or ObjectProperty { Method: true } or ObjectProperty { Kind: not PropertyKind.Init })
            .Select(member => ((IProperty)member).Value).ToHashSet();
        return nodes.Select(node => Describe(node, node is Expression && !methods.Contains(node) ? $"{node.Start}" : "")).OfType<string>();
    }

    public static IEnumerable<Node> Nodes(Node root)
    {
        var pending = new Stack<Node>([root]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            foreach (var child in node.ChildNodes)
            {
                pending.Push(child);
            }
        }
    }

    private static string? Describe(Node node, string start) => node switch
    {
        // Namespaces and JSX become functions and calls that the source does not have.
        _ when IsNamespace(node) => null,
        CallExpression call when call.Callee.Range.Length == 0 || IsNamespace(call.Callee) => null,
        IFunction function => $"function {start}..{node.End} ({string.Join(',', function.Params.Select(parameter => Signature.NameOf(parameter) ?? "?"))})",
        IClass => $"class ..{node.End}",
        CallExpression call => $"call ..{node.End} with {call.Arguments.Count}",
        NewExpression call => $"call ..{node.End} with {call.Arguments.Count}",
        ImportExpression import => $"call ..{node.End} with {(import.Options is null ? 1 : 2)}",
        _ => null,
    };

    private static bool IsNamespace(Node node) => node is IFunction { Params: [{ Range.Length: 0 }, ..] };
}
