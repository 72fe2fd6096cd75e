using Acornima.Ast;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>
/// The cells of one run of a function. An <em>open</em> frame stands for all calls at once. A <em>call</em> frame stands for one, so that
/// what a helper returns to one caller does not leak to the others.
/// </summary>
internal sealed class Frame
{
    private FrameCells cells;
    private FrameCells targets;

    public Frame(ValueFlow flow, BoundFile file)
    {
        Flow = flow;
        Scope = file.TopLevel;
    }

    public Frame(FunctionValue owner, Invocation? call)
    {
        Flow = owner.Flow;
        Scope = owner.Scope!;
        Owner = owner;
        Call = call;
        CallDepth = call is null ? owner.Frame.CallDepth : Math.Max(owner.Frame.CallDepth, call.Frame.CallDepth) + 1;
    }

    public ValueFlow Flow { get; }

    public FunctionScope Scope { get; }

    public BoundFile File => Scope.File;

    /// <summary>Null at a file's top level.</summary>
    public FunctionValue? Owner { get; }

    public Frame? Outer => Owner?.Frame;

    /// <summary>Null in an open frame.</summary>
    public Invocation? Call { get; }

    /// <summary>How many call frames led here.</summary>
    public int CallDepth { get; }

    public ReturnCell Returns => field ??= new ReturnCell(this);

    public ExpressionCell At(Node node) => (ExpressionCell)(cells.Find(node, FrameCells.HashOf(node.Start, node.End)) ?? cells.Add(
        node.Type is NodeType.CallExpression or NodeType.NewExpression or NodeType.Decorator
            ? new CallCell(node, this)
            : new ExpressionCell(node, this)));

    public TargetCell Target(Node node) =>
        (TargetCell)(targets.Find(node, FrameCells.HashOf(node.Start, node.End)) ?? targets.Add(new TargetCell(node, this)));

    public Cell Of(Variable variable)
    {
        var home = For(variable.Owner);
        return home.cells.Find(variable, FrameCells.HashOf(variable.Place, 0)) ?? home.cells.Add(new VariableCell(variable, home));
    }

    public FunctionValue Function(Node definition) => (FunctionValue)At(definition).Created;

    /// <summary>The frame of a function around this one, or the open frame of one inside it.</summary>
    public Frame For(FunctionScope scope) =>
        scope == Scope ? this
        : scope.Depth <= Scope.Depth ? Outer!.For(scope)
        : For(scope.Outer!).Function(scope.Definition).Open!;

    /// <summary>Gives each call that the frame stands for. They are searched for once the asker is demanded.</summary>
    public void EachCall(Cell asker, Action<Invocation> use)
    {
        if (Call is not null)
        {
            use(Call);
        }
        else
        {
            Owner!.Calls.Each(use);
            asker.WhenDemanded(Owner.FindCallers);
        }
    }

    /// <summary>The array that <c>arguments</c> or a rest parameter holds.</summary>
    public ArrayValue CollectArguments(int first)
    {
        var array = new ArrayValue(Flow);
        EachCall(array.Elements, call => array.Elements.Include(call.ArgumentsFrom(first)));
        return array;
    }
}
