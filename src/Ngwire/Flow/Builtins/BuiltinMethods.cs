namespace Ngwire.Flow;

/// <summary>Models of the methods of arrays and functions.</summary>
internal sealed class BuiltinMethods(ValueFlow flow)
{
    private readonly Dictionary<string, NativeFunction> methods = [];

    public bool LinkArrayMethod(PropertyCell property) => Link(property, property.Key switch
    {
        "push" or "unshift" => call => Insert(call, 0),
        "splice" => Splice,
        "forEach" or "each" or "some" or "every" or "findIndex" or "findLastIndex" => call => Visit(call),
        "map" => call => call.Result.Add(ArrayValue.Of(Visit(call))),
        "filter" or "sort" => Select,
        "find" or "findLast" => Find,
        "slice" or "reverse" or "values" or "value" or "toSorted" or "toReversed" => call => call.Result.Include(call.This),
        "entries" => call => call.Result.Add(ArrayValue.Of(call.Flow.Holding(ArrayValue.Of(ElementsOf(call, call.This))))),
        "pop" or "shift" or "at" => call => call.Result.Include(ElementsOf(call, call.This)),
        "concat" => call => call.Result.Add(ArrayValue.Joining(call.ArgumentsFrom(0).Include(call.This), call)),
        "flat" => Flatten,
        "flatMap" => call => call.Result.Add(ArrayValue.Joining(Visit(call), call)),
        "reduce" or "reduceRight" => Reduce,
        "indexOf" or "lastIndexOf" or "includes" or "join" => call => call.Result.Add(Primitive.Any),
        _ => null,
    });

    public bool LinkFunctionMethod(PropertyCell property) => Link(property, property.Key switch
    {
        "call" => call => Redirect(call, [.. call.Arguments.Skip(1)], call.Rest),
        "apply" => call => Redirect(call, [], ElementsOf(call, call.Argument(1))),
        "bind" => call => call.Result.Add(new BoundFunction(call)),
        _ => null,
    });

    /// <summary><c>Array.prototype.push.apply(list, items)</c> and its kin, taken for a call of the list's own method.</summary>
    public static void CallBorrowed(Invocation call, string method, bool isApply)
    {
        var receiver = call.Argument(0)!.Demand();
        new Invocation(call.Site, call.Frame, isApply ? [] : [.. call.Arguments.Skip(1)], call.Result)
        {
            Rest = isApply ? ElementsOf(call, call.Argument(1)) : call.Rest,
            This = receiver,
        }.Run(Members.Read(receiver, method).Demand());
    }

    private bool Link(PropertyCell property, Action<Invocation>? model)
    {
        if (model is not null)
        {
            methods.TryAdd(property.Key, new NativeFunction(flow, model));
            property.Add(methods[property.Key]);
        }

        return model is not null;
    }

    private static Cell ElementsOf(Invocation call, Cell? arrays) => Members.Read(arrays, Keys.Element, into: new Cell(call.Flow));

    private static void Insert(Invocation call, int first)
    {
        var items = call.ArgumentsFrom(first);
        call.Flow.KeptArguments.UnionWith(call.Arguments.Skip(first));
        call.This?.Each(array => (array is IArray ? (ObjectValue)array : null)?.Property(Keys.Unknown).Include(items));
    }

    private static void Splice(Invocation call)
    {
        Insert(call, 2);
        call.Result.Include(call.This);
    }

    private static Cell Visit(Invocation call) => call.CallBack(
        call.Argument(0), [ElementsOf(call, call.This), call.Flow.Holding(Primitive.Any), .. Receiver(call)], call.Argument(1));

    private static Cell[] Receiver(Invocation call) => call.This is { } list ? [list] : [];

    private static void Flatten(Invocation call)
    {
        call.Result.Add(ArrayValue.Joining(ElementsOf(call, call.This), call));
        call.Flow.Gaps.Record(call.MixesArrays, lost: call.Arguments.Count > 0 ? call.This : null);
    }

    private static void Select(Invocation call)
    {
        Visit(call);
        call.Result.Include(call.This);
    }

    private static void Find(Invocation call)
    {
        Visit(call);
        call.Result.Include(ElementsOf(call, call.This));
    }

    private static void Reduce(Invocation call)
    {
        var total = new Cell(call.Flow).Include(call.Argument(1) ?? ElementsOf(call, call.This));
        call.Result.Include(total.Include(call.CallBack(call.Argument(0), [total, ElementsOf(call, call.This)])));
    }

    private static void Redirect(Invocation call, IReadOnlyList<Cell> arguments, Cell? rest)
    {
        // `call.call` and `apply.apply` would redirect for ever.
        if (call.This is not null && !call.SetsThis)
        {
            new Invocation(call.Site, call.Frame, arguments, call.Result) { Rest = rest, This = call.Argument(0), SetsThis = true }
                .Run(call.This);
        }
    }
}
