using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Flow;

/// <summary>Models of the functions that go through an array or an object's properties.</summary>
internal static class CollectionHelpers
{
    public static void ForEach(Invocation call) => Visit(call);

    public static void Map(Invocation call) => call.Result.Add(ArrayValue.Of(Visit(call)));

    public static void Values(Invocation call) => call.Result.Add(ArrayValue.Of(ItemsOf(call)));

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

    private static Cell ItemsOf(Invocation call) => Members.Read(call.Argument(0), Flow.Keys.All, into: new Cell(call.Flow));

    private static Cell Visit(Invocation call)
    {
        var (item, key) = (ItemsOf(call), call.Flow.Holding(Primitive.Any));
        var isJQuery = call.Site is CallExpression { Callee: MemberExpression { Object.LastName: "$" or "jQuery", StaticKey: "each" } };
        return isJQuery ? call.CallBack(call.Argument(1), [key, item], item) : call.CallBack(call.Argument(1), [item, key], call.Argument(2));
    }
}
