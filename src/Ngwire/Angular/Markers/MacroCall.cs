using Acornima.Ast;
using Ngwire.Flow;

namespace Ngwire.Angular;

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
    public void AddTo(InjectionModel model)
    {
        if (Argument is null)
        {
            return;
        }

        var (result, argument) = (model.Flow.At(Node, Scope), model.Flow.At(Argument, Scope));
        var array = new ArrayValue(model.Flow);
        array.Elements.Include(argument);
        argument.Demand().Each(value => result.Add(value is IArray ? value : array));

        // With a known callee, the argument does not count as lost to unknown code.
        model.Flow.At(Node.Callee, Scope).Add(new NativeFunction(model.Flow, _ => { }));
        model.Mark(new Marker(Node, Scope, MarkerStyle.Implied));
    }
}
