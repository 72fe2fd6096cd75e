using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Libraries;

/// <summary>Tells a function or object of the project's own from the library's that has the same name.</summary>
internal static class OwnFunctions
{
    /// <summary>Whether the project defines the name as a function, gets it as a parameter, or imports it from one of its files.</summary>
    public static bool Has(Identifier name, GlobalObject global) => Reference.VariableOf(name)?.Kind == VariableKind.Parameter
        || WritesOf(name, global).Any(write => ValueOf(write) is IFunction || IsRelativeImport(write));

    /// <summary>Whether the project gives the name an object literal with members, as in <c>var _ = { each: ... }</c>.</summary>
    public static bool IsObject(Node name, GlobalObject global) => name is Identifier identifier
        && WritesOf(identifier, global).Any(write => ValueOf(write) is ObjectExpression { Properties.Count: > 0 });

    /// <summary>Whether the project defines the name, with code that mentions none of the words.</summary>
    public static bool HasWithout(Identifier name, string[] words, GlobalObject global) =>
        Has(name, global) && !WritesOf(name, global).Select(ValueOf).OfType<Node>().Any(value => Mentions(value, words));

    private static IEnumerable<Reference> WritesOf(Identifier name, GlobalObject global) => Reference.VariableOf(name) switch
    {
        null => [],
        { Kind: VariableKind.Free } => global.Written(name.Name).SelectMany(variable => variable.Writes),
        var variable => variable.Writes,
    };

    private static Node? ValueOf(Reference write) => write.Parent switch
    {
        FunctionDeclaration function when function.Id == write.Node => function,
        VariableDeclarator declarator => declarator.Init,
        AssignmentExpression assignment => assignment.Right,
        _ => null,
    };

    private static bool IsRelativeImport(Reference write) => write.Parent?.Parent is ImportDeclaration { Source.Value: ['.', ..] };

    private static bool Mentions(Node code, string[] words)
    {
        var pending = new Stack<Node>([code]);
        while (pending.TryPop(out var node))
        {
            if (node is Identifier { Name: var name } && words.Contains(name))
            {
                return true;
            }

            foreach (var child in node.ChildNodes)
            {
                pending.Push(child);
            }
        }

        return false;
    }
}
