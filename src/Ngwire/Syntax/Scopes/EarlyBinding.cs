using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;
using Range = Acornima.Range;

namespace Ngwire.Syntax;

/// <summary>
/// Binds the inside of a large file's functions on a second thread, while the parser reads on. The file's <see cref="Binder"/> then takes
/// them in, with the same result as if it had bound them itself.
/// </summary>
internal sealed class EarlyBinding
{
    private const int ShortestFile = 256 << 10;
    private const int ShortestFunction = 2 << 10;

    // Waking the thread costs the parser as much as a short function.
    private const int FunctionsInBatch = 8;

    private readonly SourceText source;
    private readonly int shortestFunction;
    private readonly Action<List<IFunction>> handOver;
    private readonly Stack<Range> outermostChosen = new();
    private List<IFunction> batch = [];
    private ExceptionDispatchInfo? fault;

    private EarlyBinding(SourceText source, int shortestFunction, Action<List<IFunction>> handOver)
    {
        this.source = source;
        this.shortestFunction = shortestFunction;
        this.handOver = handOver;
    }

    /// <exception cref="SourceSyntaxException">The text is no code, or nests too deeply.</exception>
    public static SyntaxTree Parse(SourceText source) => source.Text.Length >= ShortestFile && Environment.ProcessorCount > 1
        ? Parse(source, ShortestFunction)
        : ScriptParser.Parse(source);

    public static SyntaxTree Parse(SourceText source, int shortestFunction)
    {
        using var batches = new BlockingCollection<List<IFunction>>();
        var binding = new EarlyBinding(source, shortestFunction, batches.Add);
        var thread = new Thread(() => binding.BindAll(batches.GetConsumingEnumerable())) { IsBackground = true };
        thread.Start();
        SyntaxTree tree;
        try
        {
            tree = ScriptParser.Parse(source, binding.Offer);
        }
        finally
        {
            batches.CompleteAdding();
            thread.Join();
        }

        binding.fault?.Throw();
        return tree;
    }

    /// <summary>Functions come as they end, so inner ones come first.</summary>
    private void Offer(IFunction function)
    {
        var range = ((Node)function).Range;
        if (range.Length < shortestFunction)
        {
            return;
        }

        // Each chosen function takes over the lists and open mentions of those inside it. Doubling keeps such chains short.
        if (outermostChosen.TakeWhile(inner => inner.Start > range.Start).Any(inner => 2 * inner.Length > range.Length))
        {
            return;
        }

        while (outermostChosen.TryPeek(out var inner) && inner.Start > range.Start)
        {
            outermostChosen.Pop();
        }

        outermostChosen.Push(range);
        batch.Add(function);
        if (batch.Count == FunctionsInBatch)
        {
            handOver(batch);
            batch = [];
        }
    }

    private void BindAll(IEnumerable<List<IFunction>> batches)
    {
        try
        {
            foreach (var function in batches.SelectMany(functions => functions))
            {
                Binder.BindEarly(function, source);
            }
        }
        catch (Exception error)
        {
            fault = ExceptionDispatchInfo.Capture(error);
        }
    }
}
