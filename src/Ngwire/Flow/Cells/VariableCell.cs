using Acornima.Ast;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>All that a variable ever holds in one frame. The order of its assignments is ignored.</summary>
internal sealed class VariableCell(Variable variable, Frame frame)
    : FrameCell(frame.Flow, variable, FrameCells.HashOf(variable.Place, 0))
{
    // Deferring costs a pass over the reads for each watched value. After this many, building them all is cheaper.
    private const int ValuesWithDeferredReads = 4;

    private byte forwarded;
    private bool hasBuiltAllReads;

    public Variable Variable => (Variable)Key;

    protected override string Name => $"variable {Variable.Name}";

    protected override void Link()
    {
        switch (Variable.Kind)
        {
            case VariableKind.This:
                ThisBinding.Link(this, Variable.Home!, frame);
                break;
            case VariableKind.Arguments:
                Add(frame.CollectArguments(0));
                break;
            case VariableKind.Free when Flow.Modules.Of(frame.File).CommonJsName(Variable.Name) is { } value:
                Add(value);
                break;
            case var _ when Flow.Global.Has(Variable):
                Flow.Global.Share(this);
                break;
        }
    }

    protected override void FindSources()
    {
        // Of two declarations of one function, only the last ever exists.
        var declared = Variable.FirstWrite?.Next is null ? Variable.FirstWrite
            : Variable.Writes.Where(write => write.Parent is FunctionDeclaration).MaxBy(write => write.Node.Start);
        for (var write = Variable.FirstWrite; write is not null; write = write.Next)
        {
            if (write == declared || write.Parent is not FunctionDeclaration function || function.Id != write.Node)
            {
                frame.For(write.Scope).Target(write.Node).Demand();
            }
        }
    }

    public override void Forward(Value value)
    {
        if (hasBuiltAllReads)
        {
            return;
        }

        // Most reads of `this.x` or `$scope.x` never give a watched value, so they get no cell until one may.
        var owner = (ObjectValue)value;
        var isFirst = forwarded++ == 0;
        (isFirst ? Flow.Carriers : null)?.Add(Variable);
        hasBuiltAllReads = owner.NeedsAllHolders || forwarded > ValuesWithDeferredReads;
        Build();
        for (var read = Variable.FirstRead; read is not null; read = read.Next)
        {
            if (read.KeyRead is not { } key)
            {
                _ = isFirst ? BuildRead(read) : null;
            }
            else if (hasBuiltAllReads || !owner.TryDeferRead(key, new NamedRead(this, read)))
            {
                BuildRead(read);
            }
        }

        if (isFirst && Variable.Owner.Outer is null)
        {
            Flow.Modules.Of(frame.File).Exports.Publish(Variable);
        }
    }

    private Cell BuildRead(Reference read) => frame.For(read.Scope).At(read.Node).Build();

    private sealed class NamedRead(VariableCell variable, Reference read) : IWaitingRead
    {
        public void BuildRead() => variable.BuildRead(read);
    }
}
