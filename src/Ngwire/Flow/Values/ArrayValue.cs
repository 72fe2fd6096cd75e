namespace Ngwire.Flow;

/// <summary>An array, whether a literal or not.</summary>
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

    /// <summary>The elements of those parts that are arrays, and the other parts themselves. The call is what joins them.</summary>
    public static ArrayValue Joining(Cell parts, Invocation call)
    {
        var elements = Members.Read(parts, Keys.Element);
        parts.Each(part =>
        {
            if (part is FunctionValue function)
            {
                call.Flow.Gaps.Record(call.MixesArrays, function);
            }

            _ = part is IArray ? elements : elements.Add(part);
        });
        return Of(elements);
    }

    public override PropertyCell Property(string key) =>
        base.Property(key is Keys.All or Keys.Unknown || Keys.IsIndex(key) ? Keys.Element : key);

    public override bool LinkProperty(PropertyCell property) => Flow.Methods.LinkArrayMethod(property);

    protected override bool IsAlwaysWorthReading(string? key) => true;
}
