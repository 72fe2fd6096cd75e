using Acornima.Ast;
using Range = Acornima.Range;

namespace Ngwire.TypeScript;

/// <summary>One block of a namespace, while it is being read.</summary>
internal sealed class NamespaceBlock(string name)
{
    private readonly List<(string Name, bool IsMutable)> exports = [];

    /// <summary>The parameter that holds the namespace's object. No member can hide it, because it is no valid name.</summary>
    public string Self { get; } = "namespace " + name;

    /// <summary>Notes what a declaration exports. Returns it as a plain one whose range takes in the <c>export</c>.</summary>
    public Declaration Export(Declaration declaration, Range range)
    {
        switch (declaration)
        {
            case FunctionDeclaration { Id: { } id } function:
                exports.Add((id.Name, false));
                return new FunctionDeclaration(id, function.Params, function.Body, function.Generator, function.Async) { Range = range };
            case ClassDeclaration { Id: { } id } type:
                exports.Add((id.Name, false));
                return new ClassDeclaration(id, type.SuperClass, type.Body, type.Decorators) { Range = range };
            case VariableDeclaration variables:
                var isMutable = variables.Kind != VariableDeclarationKind.Const;
                exports.AddRange(variables.Declarations.SelectMany(declarator => NamesIn(declarator.Id)).Select(bound => (bound, isMutable)));
                return new VariableDeclaration(variables.Kind, variables.Declarations) { Range = range };
            default:
                return declaration;
        }
    }

    /// <summary><c>N.x = x</c> for each export, and <c>x = N.x</c> for those that other code may assign.</summary>
    public IEnumerable<Statement> Publish(Lowering lowered)
    {
        foreach (var (export, isMutable) in exports)
        {
            yield return lowered.Statement(lowered.Assign(lowered.Member(Self, export), lowered.Name(export)));
            if (isMutable)
            {
                yield return lowered.Statement(lowered.Assign(lowered.Name(export), lowered.Member(Self, export)));
            }
        }
    }

    private static IEnumerable<string> NamesIn(Node pattern)
    {
        var pending = new Stack<Node>([pattern]);
        while (pending.TryPop(out var part))
        {
            if (part is Identifier bound)
            {
                yield return bound.Name;
            }

            foreach (var inner in part switch
            {
                AssignmentProperty property => [property.Value],
                AssignmentPattern withDefault => [withDefault.Left],
                _ => part.ChildNodes.ToArray(),
            })
            {
                pending.Push(inner);
            }
        }
    }
}
