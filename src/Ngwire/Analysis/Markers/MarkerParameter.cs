using Acornima.Ast;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary><c>function ($DI$, a) {}</c>: a marker that survives any compiler, and that is dropped once it has served.</summary>
internal static class MarkerParameter
{
    public const string Name = "$DI$";

    /// <summary>A parameter that the function uses is a real one.</summary>
    public static bool Is(Node parameter) =>
        parameter is Identifier { Name: Name } && Reference.VariableOf(parameter) is { IsRead: false };

    public static IEnumerable<FunctionScope> FunctionsIn(BoundFile file) =>
        from variable in file.Declared.FindAll(variable => variable.Name == Name)
        where variable.Kind == VariableKind.Parameter && ((IFunction)variable.Owner.Node).Params is [var first, ..] && Is(first)
        select variable.Owner;
}
