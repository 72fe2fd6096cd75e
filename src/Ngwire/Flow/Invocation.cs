using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>A call's inputs and result. <see cref="Site"/> is the code that causes it, also when a library makes the call.</summary>
internal sealed class Invocation(Node site, Frame frame, IReadOnlyList<Cell> arguments, Cell result) : Derivation(result)
{
    public Node Site { get; } = site;

    public Frame Frame { get; } = frame;

    public Place Place => new(Frame.File, Site);

    public ValueFlow Flow => Frame.Flow;

    public IReadOnlyList<Cell> Arguments { get; } = arguments;

    /// <summary>The arguments whose positions are lost, from a spread or from <c>apply</c>.</summary>
    public Cell? Rest { get; init; }

    public Cell? This { get; init; }

    /// <summary>Whether <c>call</c>, <c>apply</c> or <c>bind</c> chose <see cref="This"/>.</summary>
    public bool SetsThis { get; init; }

    public bool IsNew { get; init; }

    /// <summary>Whether the result is read from the open frame, as for a function that runs only once.</summary>
    public bool SharesFrame { get; init; }

    /// <summary>Whether a modelled function makes the call, so that the syntax does not show it.</summary>
    public bool IsCallback { get; private init; }

    public Gap MixesArrays => new(GapReason.ArraysMixed, Place, (Result as CallCell)?.Callee.LastName);

    public Cell? Argument(int position) => position < Arguments.Count ? Arguments[position] : Rest;

    public Cell ArgumentsFrom(int first)
    {
        var all = new Cell(Flow).Include(Rest);
        for (var i = first; i < Arguments.Count; i++)
        {
            all.Include(Arguments[i]);
        }

        return all;
    }

    /// <summary>Calls each value that the cell holds.</summary>
    public void Run(Cell callees)
    {
        Result.Needs(callees);
        Flow.Gaps.Calls.Add((this, callees));
        callees.Each(this);
    }

    public override void Accept(Value callee) => (callee as ObjectValue)?.Call(this);

    /// <summary>Gives up on the call: its arguments are lost, and its result is unknown.</summary>
    public void LetGo(Gap gap) => Flow.Gaps.Record(gap, lost: ArgumentsFrom(0), incomplete: Result);

    public override string ToString() => $"call at {Place}";

    /// <summary>Calls a callback on behalf of this call, and gives the callback's result.</summary>
    public Cell CallBack(Cell? callbacks, IReadOnlyList<Cell> arguments, Cell? self = null)
    {
        var result = new Cell(Flow);
        if (callbacks is not null)
        {
            new Invocation(Site, Frame, arguments, result)
            {
                This = self,
                SetsThis = self is not null,
                SharesFrame = true,
                IsCallback = true,
            }.Run(callbacks.Demand());
        }

        return result;
    }
}
