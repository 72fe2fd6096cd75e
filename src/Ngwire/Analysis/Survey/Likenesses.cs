using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// Expressions that are injected by the look of their surroundings, for when the way to the injector leads through a template, an event
/// or a library that the flow cannot see into.
/// </summary>
internal static class Likenesses
{
    public static List<Placed<Node>> In(BoundFile file)
    {
        var found = new List<Placed<Node>>();
        foreach (var function in file.Functions)
        {
            if (IsOnScope(function) && Takes(function.Node, name => name == "$scope"))
            {
                found.Add(new(function.Node, function.Outer!));
            }
            else if (AmendsOptions(function))
            {
                found.AddRange(Amendments(function));
            }
        }

        foreach (var (literal, scope) in file.Objects)
        {
            if (literal.Find("controller")?.Value is { } controller && !GoesToUndeclaredService(literal)
                && (IsView(literal, controller) || IsFormlyField(literal, controller)))
            {
                var resolves = (literal.Find("resolve")?.Value as ObjectExpression)?.Properties.OfType<ObjectProperty>() ?? [];
                var values = resolves.Select(resolve => resolve.Value).Prepend(controller);
                found.AddRange(values.Select(value => new Placed<Node>(value, scope)));
            }
        }

        return found;
    }

    /// <summary><c>$scope.Row = function ($scope) {}</c>, for <c>ng-controller="Row"</c>.</summary>
    private static bool IsOnScope(FunctionScope function) =>
        function.Parent is AssignmentExpression { Left: MemberExpression { Object.LastName: "$scope" or "scope" or "$rootScope" } member }
        && member.StaticKey is { } key
        && (key is [>= 'A' and <= 'Z', ..] || key.AsSpan().EndsWith("ontroller") || key.AsSpan().EndsWith("trl"));

    // That is a site inside an injected function, and outside one the name cannot be the service.
    private static bool GoesToUndeclaredService(ObjectExpression options) =>
        options.Parent is CallExpression { Callee: MemberExpression receiver }
        && Reference.VariableOf(receiver.Object) is { Kind: VariableKind.Free, Name: ['$', _, ..] };

    // Other frameworks pair a controller with a `template` too.
    private static bool IsView(ObjectExpression options, Node controller) =>
        (options.Find("templateUrl") ?? options.Find("controllerAs")) is not null
        || (options.Find("template") is not null && Takes(controller, name => name is ['$', _, ..]));

    private static bool IsFormlyField(ObjectExpression field, Node controller) => Takes(controller, name => name == "$scope")
        && (field.Find("templateOptions") is not null || (field.Find("key") is not null && field.Find("type") is not null));

    private static bool Takes(Node function, Func<string?, bool> isWanted) =>
        function.Signature?.Params.Any(parameter => isWanted(Signature.NameOf(parameter))) == true;

    /// <summary>A decorator, or a router's listener: it is handed a directive, a state or a route that is yet to be used.</summary>
    private static bool AmendsOptions(FunctionScope function) =>
        (function.Parent is ArrayExpression list ? list.Parent : function.Parent) is CallExpression { Arguments: [var first, _] } call
        && (call.Callee.StaticKey == "decorator"
            || (call.Callee.StaticKey == "$on" && first.StringValue is "$routeChangeStart" or "$stateChangeStart"));

    /// <summary>The values in <c>x.controller = value</c> and <c>x.resolve.name = value</c>.</summary>
    private static IEnumerable<Placed<Node>> Amendments(FunctionScope function)
    {
        var pending = new Stack<Placed<Node>>([new(function.Node, function)]);
        while (pending.TryPop(out var next))
        {
            if (next.Node is AssignmentExpression
                {
                    Left: MemberExpression { StaticKey: "controller" } or MemberExpression { Object.StaticKey: "resolve" },
                } assignment)
            {
                yield return new(assignment.Right, next.Scope);
            }

            foreach (var child in next.Node.ChildNodes)
            {
                pending.Push(new(child, child.UserData as FunctionScope ?? next.Scope));
            }
        }
    }
}
