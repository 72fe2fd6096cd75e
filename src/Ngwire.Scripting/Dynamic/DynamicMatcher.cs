using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;

namespace Ngwire.Scripting.Dynamic;

/// <summary>Adds the functions that reach a recording <c>angular</c> when the project runs.</summary>
internal sealed class DynamicMatcher(IReadOnlyList<string> order, Limits limits) : FunctionMatcher
{
    internal override void AddTo(AnalysisRun analysis, CancellationToken cancellation)
    {
        var ranks = order.Distinct().Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var files = analysis.Files.OrderBy(file => ranks.GetValueOrDefault(file.Source.Path, int.MaxValue)).ToList();
        if (files.Count == 0)
        {
            return;
        }

        var run = new DynamicRun(files, analysis.Options, limits, cancellation);
        var found = run.Record();
        analysis.Diagnostics.AddRange(run.Warnings);

        // An annotation that only running reveals must not get a rival. One that the flow sees can be removed or rebuilt.
        var visible = analysis.WithVisibleList(found.Where(entry => entry.HasInject).Select(entry => entry.Function));
        foreach (var (function, isBare, hasInject) in found)
        {
            var isInArray = function.Definition.Parent is ArrayExpression { Elements: [StringLiteral, ..] };
            if (hasInject ? visible.Contains(function) : isBare || isInArray)
            {
                analysis.Choose(function.Definition, function.Outer!);
            }
        }
    }
}
