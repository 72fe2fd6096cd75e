using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;

namespace Ngwire.Analysis;

/// <summary>The assignments to <c>$get</c> that ng-annotate counts although no flow leads to them.</summary>
internal static class LooseGetters
{
    private static readonly string[] Aliases = ["self", "that"];

    /// <summary>In a provider: <c>self.$get</c> and <c>that.$get</c> with no such variable. In a <c>$get</c>: <c>this.$get</c>.</summary>
    public static void Find(AnalysisRun run, FunctionValue function, Slot slot)
    {
        if (function.Scope is not { } scope)
        {
            return;
        }

        var variables = slot.Shape == CoreSites.Getter ? [scope.This] : Aliases.Select(scope.File.Free.GetValueOrDefault);
        foreach (var read in variables.SelectMany(variable => variable?.Reads ?? []))
        {
            if (read.Scope == scope && read.Parent is MemberExpression { StaticKey: "$get", Parent: AssignmentExpression assignment } member
                && assignment.Left == member && run.LooseGettersSeen.Add(assignment))
            {
                var marker = new Marker(assignment.Right, scope, MarkerStyle.Implied);
                run.Shapes.Apply(CoreSites.Getter, run.Flow.At(assignment.Right, scope), marker, slot.Names);
            }
        }
    }
}
