using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Flow;

/// <summary>A function's body, or a file's top level.</summary>
internal sealed class FunctionScope(Node node, Node? parentNode, FunctionScope? outer, BoundFile file) : NodeInfo(parentNode)
{
    public Node Node { get; } = node;

    /// <summary>The node that stands for this code as a value: the class for a constructor, else the function.</summary>
    public Node Definition => Parent is MethodDefinition { Kind: PropertyKind.Constructor } member ? member.Parent!.Parent! : Node;

    public FunctionScope? Outer { get; } = outer;

    public BoundFile File { get; } = file;

    public int Depth { get; } = outer is null ? 0 : outer.Depth + 1;

    public List<Expression> Returned => field ??= [];

    /// <summary>Null in an arrow function.</summary>
    public Variable? This { get; set; }

    public Variable? Arguments { get; set; }

    /// <summary>The object that a <c>to[key] = from[key]</c> in this function fills.</summary>
    public Node? CopiesInto { get; set; }

    public static FunctionScope Of(IFunction function) => (FunctionScope)((Node)function).UserData!;
}

internal sealed class BlockScope(BlockScope? outer, FunctionScope function)
{
    private SmallMap<Variable> variables;

    public BlockScope? Outer { get; } = outer;

    public FunctionScope Function { get; } = function;

    /// <summary>The block in which a <c>var</c> lands.</summary>
    public BlockScope VarBlock => field ??= Outer?.Function == Function ? Outer.VarBlock : this;

    public Variable? This { get; init; } = outer?.This;

    public IEnumerable<Variable> Variables => variables.Values;

    public Variable Declare(string name, VariableKind kind)
    {
        if (Own(name) is not { } variable)
        {
            Adopt(variable = new Variable(name, kind, Function));
            Function.File.Declared.Add(variable);
        }

        return variable;
    }

    public void Adopt(Variable variable) => variables.PlaceOf(variable.Name) ??= variable;

    public Variable? Own(string name) => variables.Find(name);

    public Variable? Find(string name)
    {
        var hash = NameHash.Of(name);
        for (var block = this; block is not null; block = block.Outer)
        {
            if (block.variables.Find(name, hash) is { } variable)
            {
                return variable;
            }
        }

        return null;
    }
}

/// <summary>A node, with the function that it runs in.</summary>
internal readonly record struct Placed<T>(T Node, FunctionScope Scope)
    where T : Node;
