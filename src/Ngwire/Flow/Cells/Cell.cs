using System.Runtime.CompilerServices;
using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>
/// The growing set of values that something may hold. A cell does nothing until it is <em>built</em>, which links it to its direct sources,
/// or <em>demanded</em>, which does that for all that lies behind it too.
/// </summary>
internal class Cell(ValueFlow flow)
{
    private const int LinearSearchLimit = 32;

    private SmallList<Value> values;
    private HashSet<Value>? index;

    // Cells that include this one, derivations, and listeners.
    private SmallList<object> followers;

    // Cells to demand, and actions to run, when this one is demanded.
    private SmallList<object> needs;
    private int delivered;
    private byte unknownObjects;
    private Stage wanted;
    private Stage reached;
    private bool isScheduled;
    private bool hasDroppedValue;

    private enum Stage : byte
    {
        Idle,
        Built,
        Demanded,
    }

    public ValueFlow Flow { get; } = flow;

    /// <summary>A copy of what it holds, which is complete once the cell has been demanded and the solver has run.</summary>
    public IReadOnlyList<Value> Values => values.ToArray();

    public int Count => values.Count;

    public bool IsDemanded => wanted == Stage.Demanded;

    /// <summary>The cells, derivations and listeners that get its values.</summary>
    public object[] Followers => followers.ToArray();

    /// <summary>The code that it stands for. Null for a cell that a model made.</summary>
    public virtual Place? Place => null;

    /// <summary>The cell after it in the solver's queue.</summary>
    public Cell? NextScheduled { get; set; }

    protected Value? First => values.Count > 0 ? values[0] : null;

    /// <summary>What it is, for a person who debugs the flow.</summary>
    protected virtual string Name => "cell";

    public Value this[int index] => values[index];

    public bool HoldsAny(Func<Value, bool> isWanted) => Holds(isWanted, answer: true);

    /// <summary>True for an empty cell too.</summary>
    public bool HoldsOnly(Func<Value, bool> isWanted) => !Holds(isWanted, answer: false);

    public Cell Build() => Want(Stage.Built);

    public Cell Demand() => Want(Stage.Demanded);

    public Cell Add(Value value)
    {
        value = values.Count >= FlowLimits.Strings && value is StringValue && this is not PropertyCell ? Primitive.Any : value;
        var isKnown = index?.Contains(value) ?? values.Contains(value);
        if (isKnown || (value is UnknownObject && unknownObjects == FlowLimits.UnknownObjects) || IsDropped(value, values.Count))
        {
            return this;
        }

        unknownObjects += (byte)(value is UnknownObject ? 1 : 0);
        values.Add(value);
        index?.Add(value);
        index ??= values.Count > LinearSearchLimit ? new HashSet<Value>(values.ToArray()) : null;
        Schedule();
        return this;
    }

    /// <summary>All that the source holds, now or later, is held here too.</summary>
    public Cell Include(Cell? source)
    {
        if (source is null || source == this)
        {
            return this;
        }

        source.Follow(this);
        return Needs(source);
    }

    /// <summary>A demand for this cell is a demand for the other.</summary>
    public Cell Needs(Cell other)
    {
        if (reached == Stage.Demanded)
        {
            other.Demand();
        }
        else if (other.wanted != Stage.Demanded)
        {
            needs.Add(other);
        }

        return this;
    }

    public void WhenDemanded(Action action)
    {
        if (reached == Stage.Demanded)
        {
            Flow.Solver.Schedule(action);
        }
        else
        {
            needs.Add(action);
        }
    }

    /// <summary>Calls the listener once for each value, present or future. It demands nothing.</summary>
    public void Each(Action<Value> listener) => Follow(listener);

    public void Each(Derivation derivation) => Follow(derivation);

    public override string ToString() => $"{Name}{(Place is { } place ? $" at {place}" : "")} = {{{string.Join(", ", Values)}}}";

    public void Step()
    {
        isScheduled = false;
        if (reached == Stage.Idle && wanted > Stage.Idle)
        {
            reached = Stage.Built;
            Link();
        }

        if (reached == Stage.Built && wanted == Stage.Demanded)
        {
            reached = Stage.Demanded;
            for (var i = 0; i < needs.Count; i++)
            {
                if (needs[i] is Action action)
                {
                    action();
                }
                else
                {
                    Unsafe.As<Cell>(needs[i]).Demand();
                }
            }

            needs = default;
            FindSources();
        }

        while (delivered < values.Count && !Flow.Solver.HasGivenUp)
        {
            Deliver(values[delivered++]);
        }
    }

    /// <summary>A watched value is here: build whatever it can move on to.</summary>
    public virtual void Forward(Value value)
    {
    }

    /// <summary>Includes the sources that the syntax shows.</summary>
    protected virtual void Link()
    {
    }

    /// <summary>Starts the search for sources that the syntax does not show, such as a function's callers.</summary>
    protected virtual void FindSources()
    {
    }

    /// <summary>Sees each value before the followers do.</summary>
    protected virtual void Accept(Value value)
    {
    }

    private bool Holds(Func<Value, bool> test, bool answer)
    {
        for (var i = 0; i < values.Count; i++)
        {
            if (test(values[i]) == answer)
            {
                return true;
            }
        }

        return false;
    }

    private static void Give(object follower, Value value)
    {
        if (follower is Cell cell)
        {
            cell.Add(value);
        }
        else if (follower is Derivation derivation)
        {
            derivation.Accept(value);
        }
        else
        {
            // A checked cast to a variant delegate is slow.
            Unsafe.As<Action<Value>>(follower)(value);
        }
    }

    /// <summary>Whether the solver is short of budget, and the cell too full to pass the value on. That is recorded as a gap.</summary>
    private bool IsDropped(Value value, int position)
    {
        if (position < Flow.Solver.CellLimit || !Flow.Solver.IsRationed || value is not ObjectValue { IsEssential: false } dropped)
        {
            return false;
        }

        if (!hasDroppedValue || !dropped.WasDropped)
        {
            hasDroppedValue = dropped.WasDropped = true;
            Flow.Gaps.Record(GapLog.Reached(FlowLimits.Steps, Place ?? dropped.Place ?? Flow.AnyPlace), dropped, incomplete: this);
        }

        return true;
    }

    private void Follow(object follower)
    {
        followers.Add(follower);
        var known = delivered;
        Flow.Solver.Charge(1 + known, isCrowded: known > FlowLimits.CrowdedCell);
        for (var i = 0; i < known; i++)
        {
            if (!IsDropped(values[i], i))
            {
                Give(follower, values[i]);
            }
        }
    }

    private void Deliver(Value value)
    {
        if (IsDropped(value, delivered - 1))
        {
            return;
        }

        // Those who join during the delivery get the value as they join.
        var count = followers.Count;
        Flow.Solver.Charge(1 + count, isCrowded: delivered > FlowLimits.CrowdedCell);
        Accept(value);
        for (var i = 0; i < count; i++)
        {
            Give(followers[i], value);
        }

        value.ArriveAt(this);
    }

    private Cell Want(Stage stage)
    {
        if (wanted < stage)
        {
            wanted = stage;
            Schedule();
        }

        return this;
    }

    private void Schedule()
    {
        if (!isScheduled)
        {
            isScheduled = true;
            Flow.Solver.Schedule(this);
        }
    }
}
