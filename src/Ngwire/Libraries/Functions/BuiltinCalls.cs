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
    public static Action<Invocation>? Find(Node node)
    {
        if (node is NewExpression { Callee: Identifier type } && Reference.VariableOf(type)!.Kind == VariableKind.Free)
        {
            return KeyedCollection.Constructor(type.Name);
        }

        if (node is not CallExpression { Arguments.Count: > 0 } call)
        {
            return null;
        }

        var callee = call.Callee.WithoutSequence;
        if (CompilerHelpers.Find(callee) is { } helper)
        {
            return helper;
        }

        return callee switch
        {
            Identifier { Name: "ngInject" or "ngNoInject" } => ObjectHelpers.PassThrough,
            Identifier { Name: "_" } name when !IsDefinedLocally(name) => CollectionHelpers.Values,
            Identifier name when !IsDefinedLocally(name) => Utility(name.Name.TrimStart('_')),
            MemberExpression { Object: Identifier { Name: "Object" or "Reflect" or "Array" } } member => Standard(member.StaticKey),
            MemberExpression { StaticKey: "then" } then when callee == call.Callee && IsReadyPromise(then.Object) => ObjectHelpers.Then,
            MemberExpression { Object.LastName: "Promise" or "$q", StaticKey: "resolve" or "when" } => ObjectHelpers.PassThrough,
            MemberExpression { Object.LastName: "angular", StaticKey: "bind" } =>
                use => FunctionHelpers.Bind(use, selfGoesFirst: true),
            MemberExpression { Object.LastName: "$" or "jQuery", StaticKey: "each" } => CollectionHelpers.ForEachKeyFirst,
            MemberExpression { Object.LastName: "_" } member when Lodash(member.StaticKey) is { } model => model,
            MemberExpression member when IsUtilityLibrary(member.Object) => Utility(member.StaticKey),
            MemberExpression { StaticKey: "inherits" } when call.Arguments.Count == 2 => ObjectHelpers.Extend,
            _ => null,
        };
    }

    // Following every promise would tie all of an app's requests and callbacks together.
    private static bool IsReadyPromise(Node promise) =>
        promise is ImportExpression
            or CallExpression { Callee: MemberExpression { Object.LastName: "Promise" or "$q", StaticKey: "resolve" or "when" } };

    private static bool IsDefinedLocally(Identifier name) => Reference.VariableOf(name) is { } variable
        && (variable.Kind is VariableKind.Parameter or VariableKind.Function
            || variable.Writes
                .Any(write => write.Parent is VariableDeclarator { Init: IFunction } or AssignmentExpression { Right: IFunction }
                || write.Parent?.Parent is ImportDeclaration { Source.Value: ['.', ..] }));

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
        "extend" or "merge" or "assign" or "assignIn" or "defaults" or "defaultsDeep" or "inherits" => ObjectHelpers.Extend,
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
        "chain" => CollectionHelpers.Values,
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
