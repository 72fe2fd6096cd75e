using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>A file's functions and classes, and what they are called.</summary>
internal static class Definitions
{
    /// <summary>In source order, each with the scope around it. Accessors are left out, and a constructor counts as its class.</summary>
    public static IEnumerable<Placed<Node>> In(BoundFile file) => file.Functions
        .Where(function => function.Parent is not IProperty { Kind: PropertyKind.Get or PropertyKind.Set or PropertyKind.Constructor })
        .Select(function => new Placed<Node>(function.Node, function.Outer!))
        .Concat(file.Classes)
        .OrderBy(definition => definition.Node.Start);

    public static IEnumerable<string> NamesOf(Node definition)
    {
        if (definition.OwnName is { } own)
        {
            yield return own.Name;
        }

        for (var value = definition; value is not null; value = Carrier(value))
        {
            var name = value.Parent switch
            {
                VariableDeclarator { Id: Identifier variable } => variable.Name,
                AssignmentExpression assignment => assignment.Left.LastName,
                ObjectProperty or PropertyDefinition => value.Parent!.StaticKey,
                _ => null,
            };
            if (name is not null)
            {
                yield return name;
            }
        }
    }

    /// <summary>The expression around a value that evaluates to it, or to its array form.</summary>
    private static Node? Carrier(Node value) => value.Parent switch
    {
        AssignmentExpression or ConditionalExpression or LogicalExpression => value.Parent,
        ArrayExpression { Elements: [{ StringValue: not null }, .., var last] } when last == value => value.Parent,

        // Compilers build a class inside a function that is called at once, and may give it a name of their own.
        _ when value is FunctionDeclaration { Id: { } name } =>
            Reference.VariableOf(name)!.Reads.Select(read => MakerCall(read.Node)).FirstOrDefault(call => call is not null),
        _ => MakerCall(value),
    };

    private static CallExpression? MakerCall(Node value) =>
        value.Parent is ReturnStatement { Parent: FunctionBody { Parent: FunctionExpression or ArrowFunctionExpression } body }
            ? body.Parent!.ImmediateCall()
            : null;
}
