using System.Collections.Concurrent;
using Acornima.Ast;
using Jint;
using Jint.Native;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Scripting.Dynamic;

/// <summary>A function of the project that reached the injector.</summary>
/// <param name="Function">Its place in the source.</param>
/// <param name="IsBare">Whether it came without an array of names at least once.</param>
/// <param name="HasInject">Whether it had a <c>$inject</c> when it was due to be called.</param>
internal sealed record Recorded(FunctionScope Function, bool IsBare, bool HasInject);

/// <summary>Loads the scripts as a page would, and then calls what they registered.</summary>
internal sealed class DynamicRun
{
    // Steps, unlike seconds, give the same result on every machine. A loop over a stand-in may never end, so callbacks get few.
    private const long StepsToLoad = 5_000_000;
    private const long StepsToLoadPerCharacter = 10;
    private const long StepsPerCallback = 500_000;

    private readonly List<BoundFile> files;
    private readonly AnalysisOptions options;
    private readonly Sandbox sandbox;
    private readonly Dictionary<(SourceText Source, int Start, int End), FunctionScope> functions = [];

    // A run that outlasts its time is left behind, and may still add to it.
    private readonly ConcurrentQueue<Recorded> recorded = [];
    private JsValue recorder = JsValue.Undefined;

    public DynamicRun(List<BoundFile> files, AnalysisOptions options, Limits limits, CancellationToken cancellation)
    {
        this.files = files;
        this.options = options;
        sandbox = new Sandbox(limits.For(files.Sum(file => (long)file.Source.Text.Length)), cancellation);
        foreach (var function in files.SelectMany(file => file.Functions))
        {
            functions[(function.File.Source, function.Node.Start, function.Node.End)] = function;
        }
    }

    public List<Diagnostic> Warnings { get; } = [];

    public List<Recorded> Record()
    {
        Install();
        if (files.TrueForAll(Load))
        {
            while (CallNext())
            {
            }
        }

        return
        [
            .. recorded.ToArray().GroupBy(entry => entry.Function)
                .Select(uses => new Recorded(uses.Key, uses.Any(use => use.IsBare), uses.Any(use => use.HasInject))),
        ];
    }

    private void Install()
    {
        var standIns = sandbox.LoadOwn("stand-ins.js");
        var host = new JsObject(sandbox.Engine);
        host.Set("table", SiteJson.Of(options.Sites));
        host.Set("markers", new JsArray(sandbox.Engine, [.. options.Matching.Macros.Concat(["ngInject", "ngNoInject"]).Select(name => (JsValue)name)]));
        host.Set("parametersOf", sandbox.Function(arguments => Find(arguments[0]) is { Node: IFunction function }
            ? new JsArray(sandbox.Engine, [.. function.Params.Select(parameter => (JsValue)Signature.ServiceOf(parameter))])
            : JsValue.Null));
        host.Set("record", sandbox.Function(arguments =>
        {
            if (Find(arguments[0]) is { } function)
            {
                recorded.Enqueue(new Recorded(function, arguments[1].AsBoolean(), arguments[2].AsBoolean()));
            }

            return JsValue.Undefined;
        }));
        recorder = sandbox.LoadOwn("recorder.js").Get("install").Call(host, standIns, sandbox.LoadOwn("angular-helpers.js"));
    }

    private FunctionScope? Find(JsValue value) =>
        value is Jint.Native.Function.Function { FunctionDeclaration: Node node } && sandbox.SourceOf(node) is { } source
            ? functions.GetValueOrDefault((source, node.Start, node.End))
            : null;

    /// <summary>False if nothing more can run.</summary>
    private bool Load(BoundFile file)
    {
        var failure = sandbox.Run(() => sandbox.Evaluate(file.Source), StepsToLoad + (StepsToLoadPerCharacter * file.Source.Text.Length));
        return Report(failure, file.Source.Path);
    }

    /// <summary>False if nothing is left, or nothing more can run.</summary>
    private bool CallNext()
    {
        var (isFound, isWatched, function) = (false, false, (FunctionScope?)null);
        var failure = sandbox.Run(() =>
        {
            if (recorder.Get("next").Call() is JsObject job)
            {
                (isFound, isWatched, function) = (true, job.Get("holdsMore").AsBoolean(), Find(job.Get("fn")));
                job.Get("run").Call();
            }
        }, StepsPerCallback);

        // Other functions run only on the chance that they reveal something, and often fail for want of real services.
        if (failure is { IsLimit: false } && isFound && !isWatched)
        {
            return true;
        }

        failure = failure is { Place: null } && function is not null ? failure with { Place = (function.File.Source, function.Node.Start) } : failure;
        return Report(failure, files[^1].Source.Path) && isFound;
    }

    private bool Report(Failure? failure, string path)
    {
        if (failure is null)
        {
            return true;
        }

        const string Kept = "What it found until then is kept.";
        Warnings.Add(failure.IsLimit
            ? failure.ToDiagnostic("script-limit", Severity.Warning, path,
                $"Dynamic mode stopped {(failure.Kind == FailureKind.Exhausted ? "altogether" : "this code")}: {failure.Reason}.",
                $"{Kept} Look for a loop or a recursion without end, or leave the file out.")
            : failure.ToDiagnostic("script-error", Severity.Warning, path, $"This code failed in dynamic mode: {failure.Reason}.",
                $"{Kept} Give plain scripts, not modules, in the page's order and with the libraries that they need."));
        return failure.Kind != FailureKind.Exhausted;
    }
}
