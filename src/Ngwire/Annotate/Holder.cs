using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>An expression that names a function right after the statement that creates it, and that has no side effect.</summary>
/// <param name="Path">Such as <c>shop.Cart</c>.</param>
/// <param name="Statement">It lies in a list of statements, so another can follow it.</param>
/// <param name="IsInsideObject">Whether the path leads into an object literal.</param>
internal sealed record Holder(string Path, Node Statement, bool IsInsideObject = false)
{
    public static bool IsInList(Node statement) => statement.Parent is BlockStatement or Program or SwitchCase;

    /// <summary>TypeScript lets brackets reach a private member.</summary>
    public static string Access(IProperty property, BoundFile file) => property.Key switch
    {
        Identifier name when file.Tree.Types?.Hidden.Contains((Node)property) == true => $"[{StringLiterals.Quote(name.Name, '"')}]",
        Identifier or PrivateIdentifier => $".{file.TextOf(property.Key)}",
        _ => $"[{file.TextOf(property.Key)}]",
    };
}
