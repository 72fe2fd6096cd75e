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

    /// <summary>The name without its <c>@</c>; null for a pattern.</summary>
    public static string? NameOf(ParamNode parameter) =>
        parameter.Name is ValueNode { Properties: [AccessNode access] } ? access.Name.Value : parameter.NameText;

    public static CoffeeNode? WithoutParens(CoffeeNode? node)
    {
        while (node is ValueNode { Base: ParensNode { IsString: false, Body.Expressions: [var only] }, Properties: [] })
        {
            node = only;
        }

        return node;
    }

    /// <summary>The nearest class above the node.</summary>
    public static ClassNode? ClassOf(CoffeeNode node)
    {
        var scope = node.Scope;
        while (scope is CodeNode)
        {
            scope = scope.Scope;
        }

        return scope as ClassNode;
    }

    public static bool Contains(CoffeeNode outer, CoffeeNode inner) => inner.Id >= outer.Id && inner.Id <= outer.Id + outer.DescendantCount;

    public static CoffeeNode? LastStatementOf(BlockNode block) => block.Expressions.LastOrDefault(statement => statement is not CommentNode);

    /// <summary>The returns of the function itself that have a value.</summary>
    public static List<ReturnNode> ReturnsOf(CodeNode function) =>
        function.Body.FindAll<ReturnNode>().FindAll(node => node.Expression is not null && node.Scope == function);

    /// <summary>What the name is assigned, anywhere in the scope.</summary>
    public static IEnumerable<CoffeeNode> ValuesOf(string name, CoffeeNode scope) => scope.Descendants().Select(node => node switch
    {
        AssignNode { OperatorToken: null } assign when IdentifierOf(assign.Variable) == name => assign.Value,
        ClassNode declared when IdentifierOf(declared.Variable) == name => declared,
        _ => null,
    }).OfType<CoffeeNode>();
}
