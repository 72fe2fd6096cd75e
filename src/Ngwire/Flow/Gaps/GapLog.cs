using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>One gap, with what it does to the flow's answers.</summary>
/// <param name="Gap">The reason and the place.</param>
/// <param name="Lost">A value, or a cell of values, that goes where the flow cannot follow.</param>
/// <param name="Incomplete">A cell that may hold more than the flow knows.</param>
internal readonly record struct GapEntry(Gap Gap, object? Lost, Cell? Incomplete);

/// <summary>What the flow notes while it runs, so that <see cref="GapMap"/> can tell "nothing" from "unknown" when it is at rest.</summary>
internal sealed class GapLog
{
    private readonly List<GapEntry> entries = [];

    public IReadOnlyList<GapEntry> Entries => entries;

    /// <summary>Each call with what it may run. Only at rest does an empty cell mean that the callee is unknown.</summary>
    public List<(Invocation Call, Cell Callees)> Calls { get; } = [];

    /// <summary>Each call that copies members. Only at rest is it clear whether the flow knows the targets.</summary>
    public List<(Place Place, Cell Targets, Cell Sources)> Copies { get; } = [];

    /// <summary>The functions whose callers were asked for.</summary>
    public List<FunctionValue> AskedForCallers { get; } = [];

    /// <summary>The values whose uses were searched for. The solver may have dropped the search.</summary>
    public List<ObjectValue> Searched { get; } = [];

    /// <summary>The one way to let go of values, or to admit that a cell lacks some.</summary>
    public void Record(Gap gap, Cell? lost = null, Cell? incomplete = null) => entries.Add(new GapEntry(gap, lost, incomplete));

    public void Record(Gap gap, ObjectValue lost, Cell? incomplete = null) => entries.Add(new GapEntry(gap, lost, incomplete));

    public static Gap Reached(Limit limit, Place place) => new(GapReason.Limit, place, limit.Counts);
}
