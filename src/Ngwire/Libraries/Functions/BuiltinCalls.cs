using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Libraries;

/// <summary>
/// Recognises, by name, the functions that move values about: those of the language, of utility libraries and of compilers. A model treats
/// each call apart, where the real body would mix up all its callers.
/// </summary>
internal static class BuiltinCalls
{
    public static Action<Invocation>? Find(Node node, GlobalObject global)
    {
        if (node is NewExpression { Callee: Identifier type } && Reference.VariableOf(type)!.Kind == VariableKind.Free)
        {
            return type.Name == "Promise" ? PromiseHelpers.Construct : KeyedCollection.Constructor(type.Name);
        }

        if (node is not CallExpression { Arguments.Count: > 0 } call)
        {
            return node is CallExpression { Callee: MemberExpression { Object.LastName: "$q", StaticKey: "defer" } }
                ? PromiseHelpers.Defer
                : null;
        }

        var callee = call.Callee.WithoutSequence;
        return CompilerHelpers.Find(callee, global) ?? callee switch
        {
            Identifier { Name: "ngInject" or "ngNoInject" } => ObjectHelpers.PassThrough,
            Identifier { Name: "$q" } => PromiseHelpers.Construct,
            Identifier name => (name.Name == "_" ? CollectionHelpers.Chain : Utility(name.Name.TrimStart('_'))) is { } model
                && !OwnFunctions.Has(name, global) ? model : null,
            MemberExpression member => Method(member, call, global),
            _ => null,
        };
    }

    private static Action<Invocation>? Method(MemberExpression callee, CallExpression call, GlobalObject global) => callee switch
    {
        { Object: Identifier { Name: "Object" or "Reflect" or "Array" } } => Standard(callee.StaticKey),
        { StaticKey: "then" } when callee == call.Callee && callee.Object is not Super => PromiseHelpers.Then,
        { StaticKey: "catch" or "finally" } when callee == call.Callee && callee.Object is not Super => PromiseHelpers.Recover,
        { Object.LastName: "Promise" or "$q", StaticKey: "resolve" or "when" or "all" } => PromiseHelpers.Resolve,
        { StaticKey: "call" or "apply", Object: MemberExpression { StaticKey: { } method } borrowed } when IsOfArrays(borrowed) =>
            use => BuiltinMethods.CallBorrowed(use, method, isApply: callee.StaticKey == "apply"),
        { Object.LastName: "angular", StaticKey: "bind" } => use => FunctionHelpers.Bind(use, selfGoesFirst: true),
        _ when IsUtilityLibrary(callee.Object) => OwnFunctions.IsObject(callee.Object, global) ? null : UtilityMethod(callee),
        { StaticKey: "inherits" } when call.Arguments.Count == 2 => ObjectHelpers.Extend,
        _ => null,
    };

    /// <summary><c>Array.prototype.slice</c>, <c>[].slice</c>, or the <c>push</c> of anything.</summary>
    private static bool IsOfArrays(MemberExpression method) => method.StaticKey is "push" or "unshift"
        || method.Object is ArrayExpression { Elements.Count: 0 } or MemberExpression { Object.LastName: "Array", StaticKey: "prototype" };

    private static Action<Invocation>? UtilityMethod(MemberExpression callee) => callee switch
    {
        { Object.LastName: "$" or "jQuery", StaticKey: "each" } => CollectionHelpers.ForEachKeyFirst,
        { Object.LastName: "_" } when Lodash(callee.StaticKey) is { } model => model,
        _ => Utility(callee.StaticKey),
    };

    private static bool IsUtilityLibrary(Node receiver)
    {
        // Compilers turn `angular` into `_angular2.default` or `angular__WEBPACK_IMPORTED_MODULE_0___default()`.
        receiver = receiver is MemberExpression { StaticKey: "default" or "a" } interop ? interop.Object : receiver;
        var name = (receiver is CallExpression { Arguments.Count: 0 } getter ? getter.Callee : receiver).LastName;
        return name is "_" or "$" or "jQuery" or "ng" or "underscore"
            || name.AsSpan().TrimStart('_').StartsWith("angular") || name.AsSpan().TrimStart('_').StartsWith("lodash");
    }

    private static Action<Invocation>? Utility(string? name) => name switch
    {
        "extend" or "assign" or "assignIn" or "defaults" or "inherits" => ObjectHelpers.Extend,
        "merge" or "defaultsDeep" => ObjectHelpers.Merge,
        "copy" => ObjectHelpers.Copy,
        "clone" or "cloneDeep" or "identity" or "compact" or "uniq" or "uniqBy" or "omit" or "omitBy" or "pick" or "pickBy" =>
            ObjectHelpers.PassThrough,
        "forEach" or "each" or "forOwn" or "forIn" or "some" or "every" or "findIndex" => CollectionHelpers.ForEach,
        "map" => CollectionHelpers.Map,
        "mapValues" => CollectionHelpers.MapValues,
        "keyBy" or "indexBy" => CollectionHelpers.KeyBy,
        "fromPairs" => CollectionHelpers.FromEntries,
        "flatMap" => CollectionHelpers.FlatMap,
        "flatten" or "flattenDeep" => CollectionHelpers.Flatten,
        "concat" or "union" => CollectionHelpers.Concat,
        "reduce" => CollectionHelpers.Reduce,
        "debounce" or "throttle" or "once" or "memoize" => FunctionHelpers.Wrap,
        "filter" or "reject" or "sortBy" or "orderBy" or "grep" => CollectionHelpers.Select,
        "find" or "findLast" or "findWhere" or "first" or "head" or "last" => CollectionHelpers.Pick,
        "values" or "toArray" => CollectionHelpers.Values,
        "keys" => CollectionHelpers.Keys,
        _ => null,
    };

    // Other libraries mean something else by these names.
    private static Action<Invocation>? Lodash(string? name) => name switch
    {
        "chain" => CollectionHelpers.Chain,
        "get" => ObjectHelpers.Get,
        "partial" => FunctionHelpers.Partial,
        "bind" => call => FunctionHelpers.Bind(call, selfGoesFirst: false),
        _ => null,
    };

    private static Action<Invocation>? Standard(string? name) => name switch
    {
        "assign" or "setPrototypeOf" => ObjectHelpers.Extend,
        "freeze" or "seal" or "preventExtensions" => ObjectHelpers.PassThrough,
        "from" => CollectionHelpers.From,
        "fromEntries" => CollectionHelpers.FromEntries,
        "create" => ObjectHelpers.Create,
        "getPrototypeOf" => ObjectHelpers.GetPrototype,
        "defineProperty" => ObjectHelpers.DefineProperty,
        "keys" or "getOwnPropertyNames" or "ownKeys" => CollectionHelpers.Keys,
        "values" => CollectionHelpers.Values,
        "entries" => CollectionHelpers.Entries,
        _ => null,
    };
}
