using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Angular;

/// <summary>What names alone say about whether code is AngularJS.</summary>
internal static class AngularSigns
{
    private static readonly HashSet<string> CommonServices =
    [
        "$scope", "$rootScope", "$http", "$q", "$timeout", "$interval", "$log", "$location", "$window", "$document", "$filter", "$compile",
        "$parse", "$injector", "$provide", "$element", "$attrs", "$state", "$stateParams", "$route", "$routeParams", "$resource", "$sce",
        "$templateCache", "$animate", "$interpolate", "$controller", "$httpBackend", "$transitions", "$urlRouter",
    ];

    // Their `run`, `filter`, `component` and the like take a plain callback.
    private static readonly HashSet<string> OtherLibraries =
    [
        "_", "$", "jQuery", "jquery", "lodash", "underscore", "Vue", "vue", "Zone", "zone", "ngZone", "_ngZone", "Ember", "async", "grunt",
        "gulp", "mocha", "Mocha", "QUnit", "require", "requirejs", "System", "React", "react", "Promise", "Array", "Object", "document",
    ];

    public static bool AreIn(BoundFile file) =>
        file.Free.ContainsKey(Receivers.Angular)
        || file.Declared.Any(variable => variable.Name == Receivers.Angular || IsServiceName(variable.Name))
        || file.ImportsAndExports.Exists(import => import.Node is ImportDeclaration { Source.Value: Receivers.Angular })
        || file.Calls.Exists(call => call.Node is { Callee.LastName: "require", Arguments: [{ StringValue: Receivers.Angular }] }
            or { Callee: MemberExpression { Object.LastName: Receivers.Angular } }
            or { Callee.LastName: "module", Arguments: [StringLiteral, ArrayExpression] })
        || file.Source.Text.Contains("ngInject", StringComparison.Ordinal)
        || file.Source.Text.Contains(".$inject", StringComparison.Ordinal);

    /// <summary>
    /// The functions that wrap a copy of AngularJS, minified or not. Only its injector raises both <c>unpr</c> and <c>cdep</c>, the codes
    /// of "Unknown provider" and "Circular dependency".
    /// </summary>
    public static List<FunctionScope> CopiesIn(BoundFile file) =>
        WrappersRaising("cdep", file) is [_, ..] wrappers ? [.. WrappersRaising("unpr", file).Intersect(wrappers)] : [];

    public static bool IsNeverModule(string name) =>
        OtherLibraries.Contains(name) || CommonServices.Contains(name) || name.EndsWith("Provider", StringComparison.Ordinal);

    /// <summary>ngMock's globals have ordinary names, so the file must look like a test of AngularJS code.</summary>
    public static bool IsMockCall(CallExpression call, BoundFile file)
    {
        if (Reference.VariableOf(call.Callee)!.Kind != VariableKind.Free || !call.Arguments.Any(argument => argument is not Literal))
        {
            return false;
        }

        var takesServices = call.Arguments.OfType<IFunction>().SelectMany(function => function.Params)
            .Any(parameter => Signature.NameOf(parameter) is { } name && (name is ['$', _, ..] or ['_', _, .., '_'] || name.EndsWith("Provider", StringComparison.Ordinal)));
        var isTest = file.Free.ContainsKey("beforeEach") || file.Free.ContainsKey("it") || file.Free.ContainsKey(Receivers.Angular);

        // QUnit has a global `module` too.
        return takesServices || (isTest && (call.Callee.LastName == "inject" || file.Free.ContainsKey("inject")));
    }

    private static List<FunctionScope> WrappersRaising(string code, BoundFile file) =>
    [
        .. file.NamedCalls.FindAll(call => call.Node.Arguments is [StringLiteral first, _, ..] && first.Value == code)
            .Select(call => WrapperOf(call.Scope)).OfType<FunctionScope>(),
    ];

    // A minifier may inline the injector's own factory, so the wrapper is known by taking `window`.
    private static FunctionScope? WrapperOf(FunctionScope? scope)
    {
        while (scope is not null && scope.Node.ImmediateCall() is not { Arguments: [Identifier { Name: "window" }, ..] })
        {
            scope = scope.Outer;
        }

        return scope;
    }

    private static bool IsServiceName(string name) =>
        name.StartsWith('$') && (CommonServices.Contains(name) || name.EndsWith("Provider", StringComparison.Ordinal));
}
