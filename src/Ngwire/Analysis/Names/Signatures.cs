using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Finds the parameters that receive a function's services.</summary>
internal static class Signatures
{
    public static Signature Of(FunctionValue function)
    {
        var owner = OwnerOf(function);
        var parameters = owner.Node.Signature is { } declaration ? (AsyncOriginal(declaration) ?? declaration).Params : default;
        var isMarked = parameters is [var first, ..] && MarkerParameter.Is(first);
        return new Signature(owner.Frame.File, [.. parameters.AsSpan()[(isMarked ? 1 : 0)..]])
        {
            IsOpenEnded = PassesArgumentsOn(owner),
            HasMarkerParameter = isMarked,
        };
    }

    /// <summary>The function that declares them: a base class, if the constructor is inherited.</summary>
    public static FunctionValue OwnerOf(FunctionValue function)
    {
        foreach (var ancestor in PassesArgumentsOn(function) ? Inheritance.AncestorsOf(function) : [])
        {
            if (!PassesArgumentsOn(function = ancestor))
            {
                break;
            }
        }

        return function;
    }

    /// <summary>Whether it has no constructor, or one that only hands on what it gets, as compilers write it.</summary>
    public static bool PassesArgumentsOn(FunctionValue function) => function.Scope switch
    {
        null => true,
        { Node: IFunction { Params: [RestElement] } } => true,
        { Node: IFunction { Params.Count: 0 }, Arguments: { } arguments } =>
            arguments.Reads.Any(read => read.Parent!.StaticKey != "length"),
        _ => false,
    };

    /// <summary>Babel makes an async function <c>function (_x) { return _ref.apply(this, arguments); }</c>, without its names.</summary>
    private static IFunction? AsyncOriginal(IFunction wrapper)
    {
        if (wrapper is not
            {
                Params: [Identifier { Name: ['_', 'x', ..] }, ..],
                Body: FunctionBody { Body: [ReturnStatement { Argument: CallExpression handOver }] },
            }
            || handOver.Callee is not MemberExpression { StaticKey: "apply" } apply)
        {
            return null;
        }

        foreach (var write in Reference.VariableOf(apply.Object)?.Writes ?? [])
        {
            Node? value = (write.Parent as VariableDeclarator)?.Init ?? (write.Parent as AssignmentExpression)?.Right;
            if (value is CallExpression call && CompilerHelpers.NameOf(call.Callee) == "asyncToGenerator")
            {
                while (value is CallExpression { Arguments: [var inner] })
                {
                    value = inner;
                }

                return value as IFunction;
            }
        }

        return null;
    }
}
