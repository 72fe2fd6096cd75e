using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary><c>DI(function (a) {})</c>, which stands for the array form.</summary>
internal sealed record MacroCall(CallExpression Node, FunctionScope Scope)
{
    /// <summary>The one argument; null if the call has another number of them.</summary>
    public Node? Argument => Node.Arguments is [not SpreadElement and var only] ? only : null;

    public static IEnumerable<MacroCall> In(BoundFile file, IReadOnlyList<string> names) =>
        from name in names.Distinct()
        from read in file.Free.GetValueOrDefault(name)?.Reads.Reverse() ?? []
        where read.Parent is CallExpression call && call.Callee == read.Node
        select new MacroCall((CallExpression)read.Parent!, read.Scope);

    /// <summary>Lets the flow see the array that the call will become.</summary>
    public void AddTo(AnalysisRun run)
    {
        if (Argument is null)
        {
            return;
        }

        var (result, argument) = (run.Flow.At(Node, Scope), run.Flow.At(Argument, Scope));
        var array = new ArrayValue(run.Flow);
        array.Elements.Include(argument);
        argument.Demand().Each(value => result.Add(value is IArray ? value : array));
        run.Flow.KeptArguments.Add(argument);

        // With a known callee, the argument does not count as lost to unknown code.
        run.Flow.At(Node.Callee, Scope).Add(new NativeFunction(run.Flow, _ => { }) { SettlesCall = true });
        run.Mark(new Marker(Node, Scope, MarkerStyle.Implied));
    }
}
