using Jint;

namespace Ngwire.Scripting;

/// <summary>No script can catch it.</summary>
internal sealed class LimitException(FailureKind kind, string reason) : Exception(reason)
{
    public FailureKind Kind { get; } = kind;
}

/// <summary>Checks the limits before each statement. Jint's own memory limit counts garbage too, which a long honest run would exceed.</summary>
internal sealed class Guard(CancellationToken cancellation) : Constraint
{
    private const long BytesBetweenMeasurements = 16 << 20;

    private Limits limits = Limits.Default;
    private long deadline;
    private long baseline;
    private long steps;
    private long stepLimit = long.MaxValue;
    private long allocatedByEarlierRuns;
    private long nextMeasurement;

    /// <summary>Called just before a limit unwinds the stack.</summary>
    public Action? Stopping { get; set; }

    public TimeSpan TimeLeft => TimeSpan.FromMilliseconds(Math.Max(0, deadline - Environment.TickCount64));

    public LimitException OutOfTime => new(FailureKind.Exhausted, FormattableString.Invariant($"it ran for more than {limits.Time.TotalSeconds} s"));

    public LimitException OutOfMemory => new(FailureKind.Exhausted, $"it needs more than {limits.Megabytes} MB of memory");

    private long MemoryLimit => (long)limits.Megabytes << 20;

    /// <summary>Starts the clock and the count of memory, for all runs until the next call.</summary>
    public void Allow(Limits allowed)
    {
        limits = allowed;
        deadline = Environment.TickCount64 + (long)allowed.Time.TotalMilliseconds;
        baseline = baseline == 0 ? GC.GetTotalMemory(forceFullCollection: false) : baseline;
        nextMeasurement = Math.Max(nextMeasurement, MemoryLimit);
    }

    /// <summary>Each run has a thread of its own.</summary>
    public void BeginRun(long maxSteps) => (steps, stepLimit) = (0, maxSteps);

    public void EndRun() => allocatedByEarlierRuns += GC.GetAllocatedBytesForCurrentThread();

    public override void Check()
    {
        cancellation.ThrowIfCancellationRequested();
        var breach = ++steps > stepLimit ? new LimitException(FailureKind.Stopped, FormattableString.Invariant($"it took more than {stepLimit:N0} steps"))
            : Environment.TickCount64 > deadline ? OutOfTime
            : HoldsTooMuch() ? OutOfMemory
            : null;
        if (breach is not null)
        {
            Stopping?.Invoke();
            throw breach;
        }
    }

    // Jint calls it for each entry into the engine, but the limits span many.
    public override void Reset()
    {
    }

    private bool HoldsTooMuch()
    {
        var allocated = allocatedByEarlierRuns + GC.GetAllocatedBytesForCurrentThread();
        if (allocated < nextMeasurement)
        {
            return false;
        }

        var held = GC.GetTotalMemory(forceFullCollection: false) - baseline;
        if (held > MemoryLimit)
        {
            GC.Collect();
            held = GC.GetTotalMemory(forceFullCollection: false) - baseline;
        }

        nextMeasurement = allocated + Math.Max(BytesBetweenMeasurements, MemoryLimit - held);
        return held > MemoryLimit;
    }
}
