namespace Ngwire.Flow;

/// <summary>Stands for all the run-time values that come from one place.</summary>
internal abstract class Value
{
    public virtual void ArriveAt(Cell cell)
    {
    }
}

internal sealed class StringValue(string text) : Value
{
    public string Text { get; } = text;

    public override string ToString() => $"\"{Text}\"";
}

/// <summary>A number, a Boolean, or a string whose text is not known.</summary>
internal sealed class Primitive : Value
{
    public static readonly Primitive Any = new();

    public override string ToString() => "primitive";
}
