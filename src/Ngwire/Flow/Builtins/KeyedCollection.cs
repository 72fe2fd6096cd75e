namespace Ngwire.Flow;

/// <summary>A <c>Map</c> or a <c>Set</c>, weak or not. Keys are not told apart.</summary>
internal sealed class KeyedCollection : ObjectValue
{
    private readonly bool isMap;

    private KeyedCollection(Invocation construction, bool isMap)
        : base(construction.Flow)
    {
        this.isMap = isMap;
        var given = Members.Read(construction.Argument(0), Keys.Element, into: new Cell(Flow));
        Items.Include(isMap ? Members.Read(given, "1") : given);
    }

    private PropertyCell Items => Property(Keys.Unknown);

    public static Action<Invocation>? Constructor(string name) => name switch
    {
        "Map" or "WeakMap" => call => call.Result.Add(new KeyedCollection(call, isMap: true)),
        "Set" => call => call.Result.Add(new KeyedCollection(call, isMap: false)),
        _ => null,
    };

    public override bool LinkProperty(PropertyCell property)
    {
        if (property.Key == Keys.Element)
        {
            property.Include(isMap ? Flow.Holding(ArrayValue.Of(Items)) : Items);
        }
        else if (Method(property.Key) is { } model)
        {
            property.Add(new NativeFunction(Flow, model));
        }

        return true;
    }

    protected override bool IsAlwaysWorthReading(string? key) => true;

    private Action<Invocation>? Method(string name) => name switch
    {
        "set" or "add" => Add,
        "get" => call => call.Result.Include(Items),
        "forEach" => call => call.CallBack(call.Argument(0), [Items, Flow.Holding(Primitive.Any)]),
        "values" => call => call.Result.Add(ArrayValue.Of(Items)),
        "entries" => call => call.Result.Add(this),
        "has" or "delete" => call => call.Result.Add(Primitive.Any),
        _ => null,
    };

    private void Add(Invocation call)
    {
        Items.Include(call.Argument(isMap ? 1 : 0));
        Flow.KeptArguments.Add(call.Argument(isMap ? 1 : 0));
        call.Result.Add(this);
    }
}
