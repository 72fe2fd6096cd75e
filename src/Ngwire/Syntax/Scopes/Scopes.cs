using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Syntax;

/// <summary>A function's body, or a file's top level.</summary>
internal sealed class FunctionScope(Node node) : NodeInfo(parent: null)
{
    public Node Node { get; } = node;

    /// <summary>The node that stands for this code as a value: the class for a constructor, else the function.</summary>
    public Node Definition => Parent is MethodDefinition { Kind: PropertyKind.Constructor } member ? member.Parent!.Parent! : Node;

    public FunctionScope? Outer { get; set; }

    public BoundFile File { get; private set; } = null!;

    public int Depth { get; private set; }

    /// <summary>How many nodes it holds, names and literals aside. Unlike its length, that ignores comments and layout.</summary>
    public int Size { get; set; }

    public List<Expression> Returned => field ??= [];

    /// <summary>Null in an arrow function.</summary>
    public Variable? This { get; set; }

    public Variable? Arguments { get; set; }

    /// <summary>The object that a <c>to[key] = from[key]</c> in this function fills.</summary>
    public Node? CopiesInto { get; set; }

    public static FunctionScope Of(IFunction function) => (FunctionScope)((Node)function).UserData!;

    /// <summary>The function in which a node of a bound tree runs.</summary>
    public static FunctionScope Around(Node node)
    {
        do
        {
            node = node.Parent!;
        }
        while (node.UserData is not FunctionScope);

        return (FunctionScope)node.UserData;
    }

    /// <summary>
    /// Call it once for each scope, outer ones first. A function that was bound early knew neither its file nor its depth.
    /// </summary>
    public void SettleIn(BoundFile file) => (File, Depth) = (file, Outer is null ? 0 : Outer.Depth + 1);
}

internal sealed class BlockScope(BlockScope? outer, FunctionScope function)
{
    private SmallMap<Variable> variables;

    public BlockScope? Outer { get; set; } = outer;

    public FunctionScope Function { get; } = function;

    /// <summary>The block in which a <c>var</c> lands.</summary>
    public BlockScope VarBlock => field ??= Outer?.Function == Function ? Outer.VarBlock : this;

    public Variable? This { get; init; } = outer?.This;

    public IEnumerable<Variable> Variables => variables.Values;

    /// <summary>That of a new name holds null, and must be filled at once.</summary>
    public ref Variable? PlaceOf(string name) => ref variables.PlaceOf(name);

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
