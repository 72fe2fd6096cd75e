using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Angular;

/// <summary>Controllers that reach the injector only through a template. They are known by their place and their <c>$scope</c> parameter.</summary>
internal static class MarkupControllers
{
    public static IEnumerable<FunctionScope> In(BoundFile file) => file.Functions.Where(function =>
        (IsOnScope(function) || IsInFormlyField(function))
        && ((IFunction)function.Node).Params.Any(parameter => Signature.NameOf(parameter) == "$scope"));

    /// <summary><c>$scope.Row = function ($scope) {}</c>, for <c>ng-controller="Row"</c>.</summary>
    private static bool IsOnScope(FunctionScope function) =>
        function.Parent is AssignmentExpression { Left: MemberExpression { Object.LastName: "$scope" or "scope" or "$rootScope", StaticKey: { } key } }
        && (key is [>= 'A' and <= 'Z', ..] || key.EndsWith("ontroller", StringComparison.Ordinal) || key.EndsWith("trl", StringComparison.Ordinal));

    private static bool IsInFormlyField(FunctionScope function) =>
        function.Parent is ObjectProperty { StaticKey: "controller", Parent: ObjectExpression field }
        && (field.Find("templateOptions") is not null || (field.Find("key") is not null && (field.Find("type") ?? field.Find("template")) is not null));
}
