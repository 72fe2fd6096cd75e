using System.Runtime.ExceptionServices;

namespace Ngwire.Build;

internal static class Parts
{
    /// <summary>Does the work on all cores, and keeps the order.</summary>
    public static TResult[] InParallel<TResult>(IReadOnlyList<Part> parts, Func<Part, TResult> work)
    {
        var results = new TResult[parts.Count];
        try
        {
            Parallel.For(0, parts.Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i => results[i] = work(parts[i]));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return results;
    }
}
