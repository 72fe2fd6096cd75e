namespace Ngwire.Flow;

/// <summary>
/// Runs cells until nothing changes. All work goes through queues, so neither cycles nor long chains recurse.
/// A search for callers or writers can start further searches without end in a bundle of libraries, so the nearest go first and the far
/// ones share a budget.
/// </summary>
internal sealed class Solver(long budget, CancellationToken cancellation)
{
    public const int RationedCellLimit = 8;
    private const int NearDistance = 3;
    private const int FarShareOfBudget = 8;
    private readonly Queue<Action> actions = new();
    private readonly PriorityQueue<Action, (int Distance, long Order)> searches = new();
    private readonly Queue<Action> lastResorts = new();
    private Cell? first;
    private Cell? last;
    private int distance;
    private long farSteps;

    public long Steps { get; private set; }

    /// <summary>Whether it has used up its budget, so that cells may lack values.</summary>
    public bool IsExhausted => Steps > budget;

    /// <summary>Whether it keeps cells small, which still finds all but the most entangled functions.</summary>
    public bool IsRationed => IsExhausted || (distance > NearDistance && farSteps > budget / FarShareOfBudget);

    public bool HasGivenUp => Steps > 4 * budget;

    public void Schedule(Cell cell)
    {
        if (first is null)
        {
            first = cell;
        }
        else
        {
            last!.NextScheduled = cell;
        }

        last = cell;
    }

    /// <summary>Runs once all cells are at rest.</summary>
    public void Schedule(Action action) => actions.Enqueue(action);

    public void Search(Action start) => searches.Enqueue(start, (distance + 1, Steps++));

    /// <summary>Runs once no search is left, so that it can act on what was not found.</summary>
    public void Finally(Action action) => lastResorts.Enqueue(action);

    public void Charge(int steps)
    {
        Steps += steps;
        farSteps += distance > NearDistance ? steps : 0;
    }

    public void Run()
    {
        while (!HasGivenUp)
        {
            cancellation.ThrowIfCancellationRequested();
            if (first is { } cell)
            {
                (first, cell.NextScheduled) = (cell.NextScheduled, null);
                cell.Step();
            }
            else if (actions.TryDequeue(out var action))
            {
                action();
            }
            else if (searches.TryDequeue(out var search, out var place))
            {
                distance = place.Distance;
                if (distance <= NearDistance || !IsRationed)
                {
                    search();
                }
            }
            else if (lastResorts.TryDequeue(out var lastResort))
            {
                lastResort();
            }
            else
            {
                break;
            }

            Charge(1);
        }

        distance = 0;
    }
}
