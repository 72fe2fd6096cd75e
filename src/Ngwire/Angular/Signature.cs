using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Angular;

/// <summary>The parameters that receive a function's services.</summary>
/// <param name="Owner">The function that declares them: a base class, if the constructor is inherited.</param>
/// <param name="Parameters">Their nodes.</param>
internal sealed record Signature(FunctionValue Owner, IReadOnlyList<Node> Parameters)
{
    private const int InheritanceLimit = 64;

    /// <summary>The first rest or destructured parameter.</summary>
    public Node? Nameless => Parameters.FirstOrDefault(parameter => NameOf(parameter) is null);

    /// <summary>The service names; null if a parameter has none.</summary>
    public IReadOnlyList<string>? Names => Nameless is null ? [.. Parameters.Select(parameter => ServiceName(NameOf(parameter)!))] : null;

    public static string? NameOf(Node parameter) => ((parameter as AssignmentPattern)?.Left ?? parameter) is Identifier name ? name.Name : null;

    /// <summary>The injector drops one pair of underscores, so that tests can write <c>_$http_</c>.</summary>
    public static string ServiceName(string parameter) => parameter is ['_', _, .., '_'] ? parameter[1..^1] : parameter;

    /// <summary>Complete once the solver has run after a first call.</summary>
    public static Signature Of(FunctionValue function)
    {
        for (var depth = 0; depth < InheritanceLimit && PassesArgumentsOn(function) && ParentOf(function) is { } parent; depth++)
        {
            function = parent;
        }

        var declaration = function.Node.Signature;
        return new Signature(function, declaration is null ? [] : [.. (AsyncOriginal(declaration) ?? declaration).Params]);
    }

    public static FunctionValue? ParentOf(FunctionValue function) =>
        function.Bases.Demand().Count > 0 && function.Bases.Values.OfType<FunctionValue>().Select(parent => (FunctionValue)parent.Original).Distinct().ToList()
            is [var only] && only != function ? only : null;

    /// <summary>Whether it has no constructor, or one that only hands on what it gets, as compilers write it.</summary>
    public static bool PassesArgumentsOn(FunctionValue function) => function.Scope switch
    {
        null => true,
        { Node: IFunction { Params: [RestElement] } } => true,
        { Node: IFunction { Params.Count: 0 }, Arguments: { } arguments } => arguments.Reads.Any(read => read.Parent!.StaticKey != "length"),
        _ => false,
    };

    /// <summary>Babel turns an async function into <c>function (_x) { return _ref.apply(this, arguments); }</c>, with the names elsewhere.</summary>
    private static IFunction? AsyncOriginal(IFunction wrapper)
    {
        if (wrapper is not
            {
                Params: [Identifier { Name: ['_', 'x', ..] }, ..],
                Body: FunctionBody { Body: [ReturnStatement { Argument: CallExpression { Callee: MemberExpression { StaticKey: "apply" } apply } }] },
            })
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
