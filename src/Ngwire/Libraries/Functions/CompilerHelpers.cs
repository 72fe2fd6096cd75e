using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Libraries;

/// <summary>Models of the helpers that Babel, TypeScript, esbuild and webpack emit.</summary>
internal static class CompilerHelpers
{
    /// <summary>
    /// Compilers write their helpers into the file, and people choose the same plain names. A compiler's code has one of these words.
    /// </summary>
    private static readonly Dictionary<string, string[]> WordsIn = new()
    {
        ["extends"] = ["assign", "hasOwnProperty", "setPrototypeOf", "prototype"],
        ["assign"] = ["assign", "hasOwnProperty", "setPrototypeOf", "prototype"],
        ["inherits"] = ["prototype", "getPrototypeOf"],
        ["createClass"] = ["prototype", "getPrototypeOf"],
        ["getPrototypeOf"] = ["prototype", "getPrototypeOf"],
        ["read"] = ["iterator"],
        ["values"] = ["iterator"],
        ["rest"] = ["hasOwnProperty"],
        ["spread"] = ["__read"],
        ["export"] = ["defineProperty", "hasOwnProperty", "__defProp"],
        ["defineProperty"] = ["defineProperty"],
        ["decorate"] = ["Reflect"],
    };

    /// <summary>The words that tell a compiler's helper from a namesake.</summary>
    public static IEnumerable<string> Words => WordsIn.Values.SelectMany(words => words);

    /// <summary>
    /// <c>extends</c> for <c>_extends</c>, <c>tslib.__extends</c>, <c>_extends2.default</c>, <c>babelHelpers.extends</c>.
    /// </summary>
    public static string? NameOf(Node callee)
    {
        callee = callee.WithoutSequence;
        var name = callee switch
        {
            MemberExpression { Object: Identifier { Name: "babelHelpers" } } member => "_" + member.StaticKey,
            MemberExpression { Object: Identifier { Name: "__webpack_require__" } } member => "_webpack." + member.StaticKey,
            MemberExpression { StaticKey: "default", Object: Identifier module } => module.Name,
            MemberExpression { StaticKey: ['_', '_', ..] key } => key,
            Identifier identifier => identifier.Name,
            _ => null,
        };
        return name is ['_', ..] ? name.AsSpan().TrimStart('_').TrimEnd("0123456789$").ToString() : null;
    }

    public static Action<Invocation>? Find(Node callee, GlobalObject global) => NameOf(callee) is { } name && ModelOf(name) is { } model
        && !(callee is Identifier own && WordsIn.TryGetValue(name, out var words) && OwnFunctions.HasWithout(own, words, global))
            ? model
            : null;

    private static Action<Invocation>? ModelOf(string helper) => helper switch
    {
        "extends" or "assign" or "objectSpread" or "spreadValues" or "spreadProps" or "inherits" or "inheritsLoose" or "reExport" =>
            ObjectHelpers.Extend,
        "toConsumableArray" or "slicedToArray" or "assertThisInitialized" or "possibleConstructorReturn" or "read" or "values"
            or "objectWithoutProperties" or "rest" or "toCommonJS" or "interopRequireWildcard" or "importStar" =>
            ObjectHelpers.PassThrough,
        "spreadArray" or "spreadArrays" or "spread" =>
            call => call.Result.Add(ArrayValue.Of(Members.Read(call.ArgumentsFrom(0), Keys.Element))),
        "interopRequireDefault" or "importDefault" or "interopDefaultLegacy" or "toESM" => WrapAsDefault,
        "interopRequire" or "interopDefault" => call => call.Result.Include(DefaultOf(call)),
        "webpack.n" => DefaultGetter,
        "webpack.d" or "export" => DefineExports,
        "exportStar" => ExportStar,
        "createClass" => CreateClass,
        "defineProperty" or "publicField" => DefineValue,
        "decorate" or "decorateClass" => Decorate,
        "getPrototypeOf" => ObjectHelpers.GetPrototype,
        "classCallCheck" or "webpack.r" => Ignore,
        _ => null,
    };

    private static void Ignore(Invocation call)
    {
    }

    private static Cell DefaultOf(Invocation call) =>
        Members.Read(call.Argument(0), "default", into: new Cell(call.Flow).Include(call.Argument(0)));

    private static void WrapAsDefault(Invocation call)
    {
        var wrapper = new ObjectValue(call.Flow);
        wrapper.Property("default").Include(call.Argument(0));
        call.Result.Add(wrapper).Include(call.Argument(0));
    }

    /// <summary>A getter that is used as <c>getter()</c> or as <c>getter.a</c>.</summary>
    private static void DefaultGetter(Invocation call)
    {
        var value = DefaultOf(call);
        var getter = new NativeFunction(call.Flow, use => use.Result.Include(value));
        getter.Property("a").Include(value);
        call.Result.Add(getter);
    }

    /// <summary><c>d(exports, "name", getter)</c>, <c>d(exports, { name: getter })</c>, or <c>__export(module)</c>.</summary>
    private static void DefineExports(Invocation call)
    {
        switch (call.Arguments)
        {
            case [var source]:
                call.Flow.Modules.Of(call.Frame.File).Exports.Bases.Include(source);
                break;
            case [var exports, var name, var getter]:
                ObjectHelpers.Define(call, exports, name, call.CallBack(getter, []));
                break;
            case [var exports, ExpressionCell { Node: ObjectExpression getters }]:
                foreach (var getter in getters.Properties.OfType<ObjectProperty>())
                {
                    var value = call.CallBack(call.Frame.At(getter.Value), []);
                    Members.Write(exports.Demand(), getter.StaticKey ?? Keys.Unknown, value, getter, call.Frame);
                }

                break;
        }
    }

    private static void ExportStar(Invocation call) =>
        call.Argument(1)?.Demand().Each(exports => (exports as ObjectValue)?.Bases.Include(call.Argument(0)));

    /// <summary><c>_createClass(C, [{ key: "m", value: f }], statics)</c></summary>
    private static void CreateClass(Invocation call)
    {
        call.Result.Include(call.Argument(0)!.Demand());
        for (var i = 1; i < call.Arguments.Count; i++)
        {
            if (call.Arguments[i] is ExpressionCell { Node: ArrayExpression descriptors })
            {
                DefineMembers(call, i == 1 ? Members.Read(call.Arguments[0], "prototype") : call.Arguments[0], descriptors);
            }
        }
    }

    private static void DefineMembers(Invocation call, Cell owners, ArrayExpression descriptors)
    {
        foreach (var descriptor in descriptors.Elements.OfType<ObjectExpression>())
        {
            var (method, getter) = (descriptor.Find("value"), descriptor.Find("get"));
            if (descriptor.Find("key")?.Value.StringValue is { } key && (method ?? getter) is { } definition)
            {
                var value = call.Frame.At(definition.Value);
                Members.Write(owners, key, method is null ? call.CallBack(value, []) : value, definition, call.Frame);
                owners.Each(owner => (owner as ObjectValue)?.NoteMethod(definition.Value, call.Frame));
            }
        }
    }

    private static void DefineValue(Invocation call)
    {
        if (call.Arguments is [var target, var key, var value])
        {
            ObjectHelpers.Define(call, target, key, value);
        }
    }

    /// <summary><c>__decorate([decorators], C)</c></summary>
    private static void Decorate(Invocation call)
    {
        if (call.Arguments is [var decorators, var type])
        {
            call.CallBack(Members.Read(decorators, Keys.Element), [type]);
            call.Result.Include(type);
        }
    }
}
