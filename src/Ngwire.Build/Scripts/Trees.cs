using Acornima.Ast;

namespace Ngwire.Build;

internal static class Trees
{
    /// <summary>The node and all below it, in no set order. A long chain of <c>+</c> is deeper than the call stack.</summary>
    public static IEnumerable<Node> AllNodes(this Node root)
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
}
