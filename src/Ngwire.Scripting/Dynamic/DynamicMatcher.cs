using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Scripting.Dynamic;

/// <summary>Adds the functions that reach a recording <c>angular</c> when the project runs.</summary>
internal sealed class DynamicMatcher(IReadOnlyList<string> order, Limits limits) : FunctionMatcher
{
    internal override void AddTo(InjectionModel model, CancellationToken cancellation)
    {
        var ranks = order.Distinct().Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var files = model.Flow.Files.OrderBy(file => ranks.GetValueOrDefault(file.Source.Path, int.MaxValue)).ToList();
        if (files.Count == 0)
        {
            return;
        }

        var run = new DynamicRun(files, model.Options, limits, cancellation);
        var found = run.Record();
        model.Diagnostics.AddRange(run.Warnings);

        // An annotation that only running reveals must not get a rival. One that the flow sees can be removed or rebuilt.
        var annotated = found.Where(entry => entry.HasInject).ToDictionary(entry => entry.Function, entry => ValueOf(entry.Function));
        annotated.Values.ToList().ForEach(InjectProperty.Search);
        model.Settle();
        foreach (var (function, isBare, hasInject) in found)
        {
            if (hasInject ? InjectProperty.Of(annotated[function]).Count > 0 : isBare || function.Definition.Parent is ArrayExpression { Elements: [StringLiteral, ..] })
            {
                model.Choose(function.Definition, function.Outer!);
            }
        }

        FunctionValue ValueOf(FunctionScope function) => model.Flow.Open(function.Outer!).Function(function.Definition);
    }
}
