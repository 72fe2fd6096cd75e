using Acornima.Ast;

namespace Ngwire.Syntax;

/// <summary>The mentions of names that wait until all declarations are known, in the order in which they were met.</summary>
internal sealed class OpenMentions
{
    private Reference? first;
    private Reference? last;

    public void Add(Reference reference)
    {
        first ??= reference;
        last?.Next = reference;
        last = reference;
    }

    public void Append(OpenMentions other)
    {
        if (other.first is not null)
        {
            Add(other.first);
            last = other.last;
        }
    }

    /// <summary>Settles those that a block around them declares. The others stay.</summary>
    public void ResolveDeclared() => Resolve(static (name, block) => block.Find(name));

    /// <summary>Each name that nothing declares becomes a variable in <paramref name="free"/>.</summary>
    public void ResolveAll(Dictionary<string, Variable> free, FunctionScope topLevel) => Resolve((name, block) =>
    {
        if (block.Find(name) is { } declared)
        {
            return declared;
        }

        if (name == "arguments" && block.This is { Home: IFunction, Owner: var function })
        {
            return function.Arguments ??= new Variable(name, VariableKind.Arguments, function);
        }

        return free.GetValueOrDefault(name) ?? (free[name] = new Variable(name, VariableKind.Free, topLevel) { IsGlobal = true });
    });

    private void Resolve(Func<string, BlockScope, Variable?> find)
    {
        var next = first;
        first = last = null;
        while (next is { } reference)
        {
            (next, reference.Next) = (reference.Next, null);
            if (find(((Identifier)reference.Node).Name, reference.Block) is { } variable)
            {
                variable.Attach(reference);
            }
            else
            {
                Add(reference);
            }
        }
    }
}
