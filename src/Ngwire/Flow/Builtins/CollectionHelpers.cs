using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>Models of the functions that go through an array or an object's properties.</summary>
internal static class CollectionHelpers
{
    public static void ForEach(Invocation call) => Visit(call);

    /// <summary>The callback gets the key first, and the item as <c>this</c> too.</summary>
    public static void ForEachKeyFirst(Invocation call)
    {
        var item = ItemsOf(call);
        call.CallBack(call.Argument(1), [call.Flow.Holding(Primitive.Any), item], item);
    }

    public static void Map(Invocation call) => call.Result.Add(ArrayValue.Of(Visit(call)));

    public static void Values(Invocation call) => call.Result.Add(ArrayValue.Of(ItemsOf(call)));

    /// <summary>A wrapper with methods of its own, as <c>_(items)</c> gives. Those that an array has too are followed.</summary>
    public static void Chain(Invocation call)
    {
        Values(call);
        call.Flow.Gaps.Record(new Gap(GapReason.UnmodelledMethod, call.Place, "chain"), lost: call.Argument(0));
    }

    public static void Select(Invocation call)
    {
        Visit(call);
        Values(call);
    }

    public static void Pick(Invocation call)
    {
        Visit(call);
        call.Result.Include(ItemsOf(call));
    }

    public static void Keys(Invocation call) => call.Result.Add(ArrayValue.Of(call.Flow.Holding(Primitive.Any)));

    public static void Entries(Invocation call) => call.Result.Add(ArrayValue.Of(call.Flow.Holding(ArrayValue.Of(ItemsOf(call)))));

    public static void MapValues(Invocation call) => call.Result.Add(ObjectOf(Visit(call)));

    public static void KeyBy(Invocation call)
    {
        Visit(call);
        call.Result.Add(ObjectOf(ItemsOf(call)));
    }

    public static void FromEntries(Invocation call) => call.Result.Add(ObjectOf(Members.Read(ElementsOf(call), "1")));

    /// <summary><c>Array.from(items, mapper)</c></summary>
    public static void From(Invocation call) => _ = call.Argument(1) is { } mapper
        ? call.Result.Add(ArrayValue.Of(call.CallBack(mapper, [ElementsOf(call), call.Flow.Holding(Primitive.Any)])))
        : call.Result.Include(call.Argument(0));

    public static void Concat(Invocation call) => call.Result.Add(ArrayValue.Joining(call.ArgumentsFrom(0), call));

    public static void Flatten(Invocation call)
    {
        call.Result.Add(ArrayValue.Joining(ItemsOf(call), call));
        call.Flow.Gaps.Record(call.MixesArrays, lost: call.Argument(0));
    }

    public static void FlatMap(Invocation call) => call.Result.Add(ArrayValue.Joining(Visit(call), call));

    public static void Reduce(Invocation call)
    {
        var total = new Cell(call.Flow).Include(call.Argument(2));
        call.Result.Include(total.Include(call.CallBack(call.Argument(1), [total, ItemsOf(call), call.Flow.Holding(Primitive.Any)])));
    }

    private static ObjectValue ObjectOf(Cell values)
    {
        var map = new ObjectValue(values.Flow);
        map.Property(Flow.Keys.Unknown).Include(values);
        return map;
    }

    private static Cell ElementsOf(Invocation call) => Members.Read(call.Argument(0), Flow.Keys.Element, into: new Cell(call.Flow));

    private static Cell ItemsOf(Invocation call) => Members.Read(call.Argument(0), Flow.Keys.All, into: new Cell(call.Flow));

    private static Cell Visit(Invocation call) =>
        call.CallBack(call.Argument(1), [ItemsOf(call), call.Flow.Holding(Primitive.Any)], call.Argument(2));
}
