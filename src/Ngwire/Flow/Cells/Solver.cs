namespace Ngwire.Flow;

/// <summary>Runs cells until nothing changes. All work goes through one queue, so neither cycles nor long chains recurse.</summary>
internal sealed class Solver(long budget, CancellationToken cancellation)
{
    private readonly Queue<Cell> cells = new();
    private readonly Queue<Action> actions = new();

    public long Steps { get; private set; }

    /// <summary>Whether it gave up, so that cells may lack values.</summary>
    public bool IsExhausted => Steps > budget;

    public void Schedule(Cell cell) => cells.Enqueue(cell);

    public void Schedule(Action action) => actions.Enqueue(action);

    public void Charge(int steps) => Steps += steps;

    public void Run()
    {
        while (!IsExhausted)
        {
            cancellation.ThrowIfCancellationRequested();
            if (cells.TryDequeue(out var cell))
            {
                cell.Step();
            }
            else if (actions.TryDequeue(out var action))
            {
                action();
            }
            else
            {
                return;
            }

            Steps++;
        }
    }
}
