using Acornima;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;

namespace Ngwire.Analysis;

/// <summary>A read that would give an injected function, or a map of them, if its object were a state, a route or a directive.</summary>
/// <param name="Path">The key, or <c>resolve.name</c>, or <c>resolve.*</c> where the whole map is taken.</param>
/// <param name="Read">The member expression, or the property of a pattern.</param>
internal sealed record DefinitionRead(string Path, Node Read);

/// <summary>Tells, from syntax alone, what code does with a key that it reads.</summary>
internal static class KeyReads
{
    public const string Resolve = "resolve";
    public const string AnyResolve = "resolve.*";

    /// <summary>Whether the value goes anywhere, and is not only assigned, tested or changed in place.</summary>
    public static bool IsPassedOn(MemberExpression read) => !read.IsAssigned() && !IsOnlyTested(read)
        && read.Parent is not MemberExpression { StaticKey: "length" or "push" or "unshift" or "splice" or "indexOf" or "includes" };

    public static DefinitionRead? OfDefinition(Node part)
    {
        if (part.StaticKey is not { } key || (key != Resolve && !Outlets.FunctionKeys.Contains(key)))
        {
            return null;
        }

        var path = part is not MemberExpression read ? (key == Resolve ? AnyResolve : key)
            : read.IsAssigned() || IsOnlyTested(read) || KnownNames.ViewObjects.Contains(read.Object.LastName ?? "") ? null
            : key == Resolve ? ResolvePath(read)
            : key == "controller" ? (IsUsedAsFunction(read) ? key : null)
            : read.Parent is CallExpression { Arguments: [ObjectExpression, _, ..] } ? null
            : key;
        return path is null ? null : new DefinitionRead(path, part);
    }

    private static string? ResolvePath(MemberExpression read) => read.Parent switch
    {
        // A promise's method.
        CallExpression call when call.Callee == read => null,
        MemberExpression entry when entry.Object == read =>
            entry.IsAssigned() || IsOnlyTested(entry) ? null : entry.StaticKey is { } name ? $"{Resolve}.{name}" : AnyResolve,
        _ => AnyResolve,
    };

    /// <summary>The key is so common that only a use as a function counts. Modules and elements have a method of this name.</summary>
    private static bool IsUsedAsFunction(MemberExpression read) => read.Parent switch
    {
        CallExpression call when call.Callee == read => call.Arguments is [{ StringValue: null }, ..] && read.Object is not CallExpression
            && read.Object.LastName?.Contains("el", StringComparison.OrdinalIgnoreCase) != true,
        CallExpression call => call.Callee.LastName is "isFunction",
        NewExpression construction => construction.Callee == read,
        MemberExpression member => member.StaticKey is "call" or "apply" or "bind" or "prototype",
        UnaryExpression or IClass => true,
        _ => false,
    };

    private static bool IsOnlyTested(Node value)
    {
        while (value.Parent is LogicalExpression or ChainExpression)
        {
            if (value.Parent is LogicalExpression { Operator: Operator.LogicalAnd } both && both.Left == value)
            {
                return true;
            }

            value = value.Parent!;
        }

        return value.Parent is IfStatement or ExpressionStatement or UnaryExpression { Operator: Operator.LogicalNot or Operator.Delete }
            || (value.Parent is ConditionalExpression choice && choice.Test == value);
    }
}
