using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>Decides whether a function may be replaced by an array, which breaks any code that still takes it for a function.</summary>
internal static class ArrayForm
{
    public static bool Suits(Injectable injectable, Holder? holder)
    {
        if (!IsPossible(injectable) || Obstacle(injectable) is not null)
        {
            return false;
        }

        // Where a statement can name the function, ng-annotate writes `$inject`, except for options.
        return holder is null or { IsInsideObject: true } || IsMarked(injectable)
            || injectable.Node.Parent is AssignmentExpression { Left.StaticKey: "$get" or "controller" };
    }

    /// <summary>Whether its syntax and its sites allow an array. If they do, its uses decide.</summary>
    public static bool IsPossible(Injectable injectable) => CanStandInArray(injectable.Node) && injectable.Injections.All(AcceptsArray);

    public static bool CanStandInArray(Node node) => node is Expression && !UsesSuper(node)
        && node.Parent is not (MethodDefinition or ExportDefaultDeclaration or ObjectProperty { Kind: not PropertyKind.Init });

    public static bool AcceptsArray(Injection injection) =>
        injection is { TakesArray: true, IsMarkedStatement: false, IsInArray: false, Binding: null };

    /// <summary>The use that rules an array out. The author of an inline marker expects one, so there only a sure use counts.</summary>
    public static Use? Obstacle(Injectable injectable) =>
        injectable.Uses.FirstOrDefault(IsSure) ?? (IsMarked(injectable) ? null : injectable.Uses is [var first, ..] ? first : null);

    public static bool UsesSuper(Node node) =>
        node.Parent is ObjectProperty { Method: true } && FunctionScope.Of((IFunction)node).This!.Reads.Any(read => read.Node is Super);

    private static bool IsMarked(Injectable injectable) =>
        injectable.Injections.Any(injection => injection.Evidence is Evidence.Marker or Evidence.Convention);

    private static bool IsSure(Use use) => use is { IsOfHolder: false, Kind: UseKind.Called or UseKind.Inspected or UseKind.Exported }
        or { Gap.Reason: GapReason.ArraysMixed };
}
