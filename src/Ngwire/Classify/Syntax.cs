using Ngwire.CoffeeScript;
using Ngwire.JavaScript;

namespace Ngwire.Classify;

/// <summary>Small questions about CoffeeScript nodes.</summary>
internal static class Syntax
{
    /// <summary>A string literal. Single quotes take JavaScript's escapes, and do not interpolate.</summary>
    public static string Quote(string text) => StringLiterals.Quote(text, '\'');

    public static string? IdentifierOf(CoffeeNode? node) =>
        node is ValueNode { Base: LiteralNode { Kind: LiteralKind.Identifier } name, Properties: [] } ? name.Value : null;

    public static CoffeeNode? WithoutParens(CoffeeNode? node)
    {
        while (node is ValueNode { Base: ParensNode { IsString: false, Body.Expressions: [var only] }, Properties: [] })
        {
            node = only;
        }

        return node;
    }

    /// <summary>The function, class body or file whose variables the node uses.</summary>
    public static CoffeeNode ScopeOf(CoffeeNode node) => node.Ancestors().First(above => above is CodeNode or ClassNode || above.IsRoot);

    public static bool Contains(CoffeeNode outer, CoffeeNode inner) => inner.Id >= outer.Id && inner.Id <= outer.Id + outer.DescendantCount;

    public static CoffeeNode? LastStatementOf(BlockNode block) => block.Expressions.LastOrDefault(statement => statement is not CommentNode);

    /// <summary>The returns of the function itself that have a value.</summary>
    public static List<ReturnNode> ReturnsOf(CodeNode function) =>
        [.. function.Body.Descendants().OfType<ReturnNode>().Where(found => found.Expression is not null && ScopeOf(found) == function)];

    /// <summary>What the name is assigned, anywhere in the scope.</summary>
    public static IEnumerable<CoffeeNode> ValuesOf(string name, CoffeeNode scope) => scope.Descendants().Select(node => node switch
    {
        AssignNode { OperatorToken: null } assign when IdentifierOf(assign.Variable) == name => assign.Value,
        ClassNode declared when IdentifierOf(declared.Variable) == name => declared,
        _ => null,
    }).OfType<CoffeeNode>();
}
