namespace Ngwire.Flow;

/// <summary>
/// Runs cells until nothing changes. All work goes through queues, so neither cycles nor long chains recurse.
/// In a bundle of libraries, each search for callers or writers starts further ones. So the searches nearest to a site go first, and the
/// far ones share a part of the budget.
/// </summary>
internal sealed class Solver(long budget, CancellationToken cancellation)
{
    private const int LastDistance = 1 << 20;
    private readonly Queue<Action> actions = new();
    private readonly PriorityQueue<Action, (int Distance, long Order)> searches = new();
    private readonly List<(Action Start, (int Distance, long Order) Place)> newSearches = [];
    private Cell? first;
    private Cell? last;
    private int distance;
    private long farSteps;
    private long crowdedSteps;
    private long searchEnd = long.MaxValue;

    public long Steps { get; private set; }

    /// <summary>Whether it has used up its budget, so that cells may lack values.</summary>
    public bool IsExhausted => Steps > budget;

    /// <summary>Whether it keeps cells small, which still finds all but the most entangled functions.</summary>
    public bool IsRationed =>
        IsExhausted || IsRunaway || (distance > FlowLimits.NearSearchDistance && farSteps > budget / FlowLimits.FarShareOfBudget);

    /// <summary>How many objects a cell may hold while rationed. One is enough to tell what kind of thing a receiver is.</summary>
    public int CellLimit => IsRunaway ? 1 : FlowLimits.RationedCellSize;

    /// <summary>Whether one search has strayed into a library's plumbing. Cutting it short leaves the budget to the app.</summary>
    public bool IsRunaway => crowdedSteps > searchEnd;

    public bool HasGivenUp => Steps > FlowLimits.BudgetsUntilStop * budget;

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

    public void Search(Action start) => newSearches.Add((start, (distance + 1, Steps++)));

    /// <summary>Runs after all other searches, so that it can act on what they did not find.</summary>
    public void Finally(Action action) => newSearches.Add((action, (LastDistance, Steps++)));

    /// <param name="steps">The work.</param>
    /// <param name="isCrowded">Whether it comes from a cell with many values. Other work grows only with the code.</param>
    public void Charge(int steps, bool isCrowded = false)
    {
        Steps += steps;
        crowdedSteps += isCrowded ? steps : 0;
        farSteps += distance > FlowLimits.NearSearchDistance ? steps : 0;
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
            else if (newSearches.Count > 0)
            {
                // A runaway search is inside a library, and so is all that it asks for.
                searches.EnqueueRange(IsRunaway ? [] : newSearches);
                newSearches.Clear();
            }
            else if (searches.TryDequeue(out var search, out var place))
            {
                distance = place.Distance;
                searchEnd = crowdedSteps + (budget / FlowLimits.SearchShareOfBudget);
                if (distance <= FlowLimits.NearSearchDistance || !IsRationed)
                {
                    search();
                }
            }
            else
            {
                break;
            }

            Charge(1);
        }

        distance = 0;
        searchEnd = long.MaxValue;
    }
}
