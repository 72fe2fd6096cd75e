using System.Runtime.InteropServices;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>
/// Which values were lost and which cells are incomplete, in a flow that is at rest. A gap spreads like a value: whatever includes, reads
/// or calls an incomplete cell is incomplete too.
/// </summary>
internal sealed class GapMap
{
    private readonly Dictionary<ObjectValue, List<Gap>> lost = [];
    private readonly Dictionary<Cell, Gap> incomplete = [];
    private readonly HashSet<Invocation> unknownCalls = [];
    private readonly Queue<Cell> pending = new();
    private readonly List<Gap> all = [];

    public GapMap(ValueFlow flow)
    {
        var log = flow.Gaps;
        foreach (var (gap, values, cell) in log.Entries)
        {
            all.Add(gap);
            Lose(values, gap);
            MarkIncomplete(cell, gap);
        }

        log.Searched.FindAll(value => !value.IsWatched).ForEach(NoteDroppedSearch);
        foreach (var (call, callees) in log.Calls)
        {
            if (LeadsToUnknownCode(call, callees))
            {
                NoteUnknownCall(call, UnknownCallGap(call));
            }
        }

        foreach (var (place, _, sources) in log.Copies.Where(copy => copy.Targets.HoldsOnly(IsOpaque)))
        {
            Lose(sources, new Gap(GapReason.UnknownOwner, place));
        }

        // These come last, because any other gap that reaches the same cell says more.
        Spread();
        log.AskedForCallers.FindAll(function => function.Calls.Count == 0 || lost.ContainsKey(function)).ForEach(NoteUnknownCallers);
        Spread();
    }

    public IReadOnlyList<Gap> All => all;

    /// <summary>The gaps at which the flow lost the value.</summary>
    public IReadOnlyList<Gap> Of(ObjectValue value) => lost.GetValueOrDefault(value) ?? (IReadOnlyList<Gap>)[];

    /// <summary>The first gap through which the cell may hold a value that it does not list.</summary>
    public Gap? Of(Cell cell) => incomplete.GetValueOrDefault(cell);

    private static bool LeadsToUnknownCode(Invocation call, Cell callees)
    {
        var (isFollowed, isOutside) = (false, false);
        for (var i = 0; i < callees.Count; i++)
        {
            if (callees[i] is ObjectValue { IsEssential: true })
            {
                return false;
            }

            isFollowed |= callees[i] is ObjectValue { IsCallable: true };
            isOutside |= callees[i] is UnknownObject { IsStandIn: false };
        }

        // Nothing has looked for the callees of a call that is only built, except among the methods of a built-in collection.
        return callees.IsDemanded ? isOutside || !isFollowed : !isFollowed && IsCollection(call.This);
    }

    private static bool IsOpaque(Value value) => value is not ObjectValue or InertObject or UnknownObject;

    private static bool IsCollection(Cell? receivers) => receivers?.HoldsAny(value => value is IArray or KeyedCollection) == true;

    private static Gap UnknownCallGap(Invocation call) => new(
        IsCollection(call.This) && !call.IsCallback ? GapReason.UnmodelledMethod : GapReason.UnknownCall,
        call.Place,
        call.IsCallback ? null : (call.Result as CallCell)?.Callee.WithoutSequence.LastName);

    private void NoteUnknownCall(Invocation call, Gap gap)
    {
        if (!unknownCalls.Add(call))
        {
            return;
        }

        all.Add(gap);
        foreach (var argument in call.Arguments)
        {
            Lose(argument, gap);
        }

        Lose(call.Rest, gap);
        Lose(call.This, gap);
        MarkIncomplete(call.Result, gap);
    }

    private void NoteDroppedSearch(ObjectValue value)
    {
        var gap = GapLog.Reached(FlowLimits.Steps, value.Place ?? value.Flow.AnyPlace);
        all.Add(gap);
        Lose(value, gap);
        foreach (var cell in value.Properties.Concat(ParametersOf(value as FunctionValue)))
        {
            MarkIncomplete(cell, gap);
        }
    }

    private void NoteUnknownCallers(FunctionValue function)
    {
        var gap = new Gap(GapReason.UnknownCaller, function.Place);
        all.Add(gap);
        foreach (var parameter in ParametersOf(function))
        {
            MarkIncomplete(parameter, gap);
        }
    }

    private static IEnumerable<Cell> ParametersOf(FunctionValue? function) =>
        function?.Open is { } open ? ((IFunction)open.Scope.Node).Params.Select(open.Target) : [];

    private void Lose(object? values, Gap gap)
    {
        if (values is Cell cell)
        {
            for (var i = 0; i < cell.Count; i++)
            {
                Lose(cell[i], gap);
            }
        }
        else if (values is ObjectValue value and not (InertObject or UnknownObject))
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(lost, value, out _) ??= []).Add(gap);
        }
    }

    private void MarkIncomplete(Cell? cell, Gap gap)
    {
        if (cell is { IsDemanded: true } && incomplete.TryAdd(cell, gap))
        {
            pending.Enqueue(cell);
        }
    }

    private void Spread()
    {
        while (pending.TryDequeue(out var cell))
        {
            var gap = incomplete[cell];
            foreach (var follower in cell.Followers)
            {
                if (follower is not Invocation call)
                {
                    MarkIncomplete(follower as Cell ?? (follower as Derivation)?.Result, gap);
                }
                else if (!cell.HoldsAny(callee => callee is ObjectValue { IsEssential: true }))
                {
                    NoteUnknownCall(call, UnknownCallGap(call));
                }
            }
        }
    }
}
