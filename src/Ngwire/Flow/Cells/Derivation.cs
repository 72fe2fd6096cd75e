namespace Ngwire.Flow;

/// <summary>A follower that fills a cell with something made from each value, as a read or a call does. Gaps spread along it.</summary>
internal abstract class Derivation(Cell result)
{
    public Cell Result { get; } = result;

    public abstract void Accept(Value value);
}
