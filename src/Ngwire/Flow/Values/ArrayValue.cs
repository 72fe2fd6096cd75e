namespace Ngwire.Flow;

/// <summary>Marks the values whose numbered properties are one cell.</summary>
internal interface IArray
{
    PropertyCell Elements { get; }
}

/// <summary>An array that no literal shows: <c>arguments</c>, or the result of a built-in.</summary>
internal sealed class ArrayValue(ValueFlow flow) : ObjectValue(flow), IArray
{
    public static ArrayValue Of(Cell elements)
    {
        var array = new ArrayValue(elements.Flow);
        array.Elements.Include(elements);
        return array;
    }

    public static string Normalise(string key) =>
        key is Keys.All or Keys.Unknown || (key.Length > 0 && char.IsAsciiDigit(key[0])) ? Keys.Element : key;

    public override PropertyCell Property(string key) => base.Property(Normalise(key));

    public override bool LinkProperty(PropertyCell property) => Flow.Methods.LinkArrayMethod(property);

    protected override bool IsAlwaysWorthReading(string? key) => true;
}
