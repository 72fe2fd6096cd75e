namespace Ngwire.Flow;

/// <summary>
/// The growing set of values that something may hold. A cell does nothing until it is <em>built</em>, which links it to its direct sources,
/// or <em>demanded</em>, which does that for all that lies behind it too.
/// </summary>
internal class Cell(ValueFlow flow)
{
    private const int LinearSearchLimit = 8;

    // Unknown objects breed through `node = node.next`, and more of them tell nothing more.
    private const int UnknownObjectLimit = 4;

    private List<Value>? values;
    private HashSet<Value>? index;
    private List<Cell>? targets;
    private List<Cell>? needs;
    private Action<Value>[] listeners = [];
    private int listenerCount;
    private Action? whenDemanded;
    private int delivered;
    private byte unknownObjects;
    private Stage wanted;
    private Stage reached;
    private bool isScheduled;

    private enum Stage : byte
    {
        Idle,
        Built,
        Demanded,
    }

    public ValueFlow Flow { get; } = flow;

    /// <summary>Complete once the cell has been demanded and the solver has run.</summary>
    public IReadOnlyList<Value> Values => values ?? (IReadOnlyList<Value>)[];

    public Cell Build() => Want(Stage.Built);

    public Cell Demand() => Want(Stage.Demanded);

    public Cell Add(Value value)
    {
        values ??= new(1);
        var isKnown = index?.Contains(value) ?? values.Contains(value);
        if (isKnown || (value is UnknownObject && unknownObjects == UnknownObjectLimit))
        {
            return this;
        }

        if (values.Count >= Flow.Solver.CellLimit && value is ObjectValue { IsEssential: false } surplus)
        {
            surplus.IsLostFromSight = true;
            return this;
        }

        unknownObjects += (byte)(value is UnknownObject ? 1 : 0);
        values.Add(value);
        index?.Add(value);
        index ??= values.Count > LinearSearchLimit ? [.. values] : null;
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

        (source.targets ??= new(1)).Add(this);
        Flow.Solver.Charge(1 + source.delivered);
        for (var i = 0; i < source.delivered; i++)
        {
            Add(source.values![i]);
        }

        return Needs(source);
    }

    /// <summary>A demand for this cell is a demand for the other.</summary>
    public Cell Needs(Cell other)
    {
        if (reached == Stage.Demanded)
        {
            other.Demand();
        }
        else
        {
            (needs ??= new(1)).Add(other);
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
            whenDemanded += action;
        }
    }

    /// <summary>Calls the listener once for each value, present or future. It demands nothing.</summary>
    public void Each(Action<Value> listener)
    {
        if (listenerCount == listeners.Length)
        {
            Array.Resize(ref listeners, Math.Max(1, 2 * listenerCount));
        }

        listeners[listenerCount++] = listener;
        var known = delivered;
        Flow.Solver.Charge(1 + known);
        for (var i = 0; i < known; i++)
        {
            listener(values![i]);
        }
    }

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
            needs?.ForEach(need => need.Demand());
            whenDemanded?.Invoke();
            (needs, whenDemanded) = (null, null);
            FindSources();
        }

        while (delivered < values?.Count && !Flow.Solver.HasGivenUp)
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

    private void Deliver(Value value)
    {
        if (delivered > Flow.Solver.CellLimit && value is ObjectValue { IsEssential: false } surplus)
        {
            surplus.IsLostFromSight = true;
            return;
        }

        // Those who join during the delivery get the value as they join.
        var (targetCount, listening) = (targets?.Count ?? 0, listenerCount);
        Flow.Solver.Charge(1 + targetCount + listening);
        for (var i = 0; i < targetCount; i++)
        {
            targets![i].Add(value);
        }

        for (var i = 0; i < listening; i++)
        {
            listeners[i](value);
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
