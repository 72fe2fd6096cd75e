using System.Runtime.ExceptionServices;

namespace Ngwire;

internal static class Cores
{
    /// <summary>Does the work on all cores and returns the results in the items' order. One item starts no thread.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (items.Count <= 1)
        {
            return items.Count == 0 ? [] : [work(items[0])];
        }

        var results = new TResult[items.Count];
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancellation };
            Parallel.For(0, items.Count, options, i => results[i] = work(items[i]));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return results;
    }

    /// <summary>Starts the work on a thread of its own, which is ready sooner than a pool that is not yet running.</summary>
    public static Task<T> Beside<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
