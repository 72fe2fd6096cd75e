using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Treats values as registered although no call in the text does that yet.</summary>
internal sealed class Assumptions(AnalysisRun run)
{
    private readonly List<(Node Value, FunctionValue? Function, bool IsOptionsConstructor)> assumed = [];

    public void Apply(IReadOnlyList<(Placed<Node> Value, RegistrationKind Kind)> assumptions)
    {
        var cells = assumptions.Select(assumption => run.Flow.At(assumption.Value.Node, assumption.Value.Scope).Demand()).ToList();
        run.Settle();
        foreach (var (((node, scope), kind), cell) in assumptions.Zip(cells))
        {
            var function = cell.Values.OfType<FunctionValue>().DistinctBy(value => value.Node).ToList() is [var only] ? only : null;
            var isOptionsConstructor = kind.Method == "component" && function is not null && !HasStaticOptions(function);
            var site = CoreSites.Core.Sites.FirstOrDefault(row => row.Receiver == Receivers.Module && row.Method == kind.Method);
            var shape = site?.Arguments[0].Shape ?? CoreSites.Called;
            run.Shapes.Apply(isOptionsConstructor ? new InjectedShape(Invoked.New) { Result = shape } : shape, cell,
                new Hint(Evidence.Assumption, node, scope.File), names: null);
            assumed.Add((node, function, isOptionsConstructor));
        }

        run.Settle();
    }

    public Dictionary<Node, AssumedValue> Read(Func<FunctionValue, Injectable?> injectableOf) => assumed
        .OrderByDescending(entry => entry.IsOptionsConstructor).DistinctBy(entry => entry.Value)
        .ToDictionary(entry => entry.Value, entry => new AssumedValue(
            entry.Function?.Node, entry.Function is null ? null : injectableOf(entry.Function), entry.IsOptionsConstructor));

    private static bool HasStaticOptions(FunctionValue function) =>
        function.ClassMembers(isStatic: true).Any(member => member.StaticKey is "template" or "templateUrl" or "controller");
}
