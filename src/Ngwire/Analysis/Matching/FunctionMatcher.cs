using Ngwire.Analysis;

namespace Ngwire;

/// <summary>Code that picks injected functions. The Ngwire.Scripting package adds ng-annotate plugins and dynamic mode.</summary>
public abstract class FunctionMatcher
{
    internal FunctionMatcher()
    {
    }

    /// <summary>Picks each function and class of the project for which <paramref name="isInjected"/> returns true.</summary>
    public static FunctionMatcher Where(Predicate<FunctionInfo> isInjected)
    {
        ArgumentNullException.ThrowIfNull(isInjected);
        return new ByPredicate(isInjected);
    }

    /// <summary>Adds functions to a model that is settled.</summary>
    internal abstract void AddTo(AnalysisRun run, CancellationToken cancellation);

    private sealed class ByPredicate(Predicate<FunctionInfo> isInjected) : FunctionMatcher
    {
        internal override void AddTo(AnalysisRun run, CancellationToken cancellation)
        {
            foreach (var definition in run.Files.SelectMany(Definitions.In).Where(found => isInjected(new FunctionInfo(found))))
            {
                run.Choose(definition.Node, definition.Scope);
            }
        }
    }
}
