using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>A subclass sees its parent's <c>$inject</c>, whether that suits its constructor or not.</summary>
internal static class Inheritance
{
    /// <summary>Its parent first. They are known once <see cref="Annotations.Search(FunctionValue)"/> has run.</summary>
    public static IEnumerable<FunctionValue> AncestorsOf(FunctionValue function)
    {
        for (var depth = 0; depth < FlowLimits.Ancestors.Value && ParentOf(function) is { } parent; depth++)
        {
            yield return function = parent;
        }
    }

    public static List<Place> DescendantsOf(FunctionValue function)
    {
        var (found, pending) = (new HashSet<FunctionValue>(), new Stack<FunctionValue>([function]));
        while (pending.TryPop(out var next))
        {
            foreach (var heir in next.Heirs.OfType<FunctionValue>().Where(found.Add))
            {
                pending.Push(heir);
            }
        }

        return [.. found.Select(heir => heir.Place)];
    }

    public static FunctionValue? ParentOf(FunctionValue function) => function.Bases.Count > 0
        && function.Bases.Values.OfType<FunctionValue>().Select(parent => (FunctionValue)parent.Original).Distinct().ToList() is [var only]
        && only != function ? only : null;

    /// <summary>Whether an ancestor's hand-written list already serves it, under names that its parameters need not repeat.</summary>
    public static bool IsServedByAncestor(FunctionValue function)
    {
        var heir = function;
        foreach (var ancestor in AncestorsOf(function))
        {
            if (!Signatures.PassesArgumentsOn(heir) && !HandsParametersOn(heir))
            {
                return false;
            }

            if (InjectProperty.Of(ancestor) is [var own, ..])
            {
                return Signatures.PassesArgumentsOn(function) || own.WrittenNames is not { } names
                    || (Signatures.Of(function).Names is { } parameters && parameters.Count <= names.Count
                        && !parameters.SequenceEqual(names));
            }

            heir = ancestor;
        }

        return false;
    }

    /// <summary><c>constructor(a, b) { super(a, b); }</c></summary>
    private static bool HandsParametersOn(FunctionValue function) =>
        function.Scope is { Node: IFunction { Params: { Count: > 0 } parameters }, This: { } self }
        && self.Reads.Any(read => read.Parent is CallExpression call
            && call.Arguments.Skip(read.Node is Super ? 0 : 1).Select(Reference.VariableOf).Take(parameters.Count)
                .SequenceEqual(parameters.Select(Reference.VariableOf))
            && (call.Callee is Super || call.Callee.StaticKey == "call"));
}
