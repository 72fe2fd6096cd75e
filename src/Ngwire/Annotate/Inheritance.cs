using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Annotate;

/// <summary>A subclass sees its parent's <c>$inject</c>, whether that suits its constructor or not.</summary>
internal static class Inheritance
{
    private const int DepthLimit = 64;

    public static IEnumerable<FunctionValue> AncestorsOf(FunctionValue function)
    {
        for (var depth = 0; depth < DepthLimit && Signature.ParentOf(function) is { } parent; depth++)
        {
            yield return function = parent;
        }
    }

    /// <summary>Whether an ancestor's hand-written list already serves it, under names that its parameters need not repeat.</summary>
    public static bool IsServedByAncestor(FunctionValue function)
    {
        var heir = function;
        foreach (var ancestor in AncestorsOf(function))
        {
            if (!Signature.PassesArgumentsOn(heir) && !HandsParametersOn(heir))
            {
                return false;
            }

            if (InjectProperty.Of(ancestor) is [var own, ..])
            {
                return Signature.PassesArgumentsOn(function) || own.Names is not { } names
                    || (Signature.Of(function).Names is { } parameters && parameters.Count <= names.Count && !parameters.SequenceEqual(names));
            }

            heir = ancestor;
        }

        return false;
    }

    public static bool HasInjectGetter(FunctionValue function) => AncestorsOf(function)
        .Any(ancestor => InjectProperty.Of(ancestor).Any(property => property.Writer is MethodDefinition or ObjectProperty { StaticKey: "get" }));

    /// <summary><c>constructor(a, b) { super(a, b); }</c></summary>
    private static bool HandsParametersOn(FunctionValue function) =>
        function.Scope is { Node: IFunction { Params: { Count: > 0 } parameters }, This: { } self }
        && self.Reads.Any(read => read.Parent is CallExpression call
            && call.Arguments.Skip(read.Node is Super ? 0 : 1).Select(Reference.VariableOf).Take(parameters.Count)
                .SequenceEqual(parameters.Select(Reference.VariableOf))
            && (call.Callee is Super || call.Callee.StaticKey == "call"));
}
