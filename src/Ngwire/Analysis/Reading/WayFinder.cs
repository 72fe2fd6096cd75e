using Ngwire.Flow;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>
/// Finds the way from a function to its site after the fact. The cells that a value reached and their followers show it, so the flow
/// records nothing for this.
/// </summary>
internal static class WayFinder
{
    public static List<Place> Of(FunctionValue function, Arrival arrival)
    {
        List<Place> way = [function.Place];
        var carrier = (ObjectValue?)arrival.Array ?? function;
        if (arrival.Array is not null)
        {
            way.AddRange(Between(function, Annotations.FunctionsIn(arrival.Array)));
        }

        way.AddRange(arrival.Binding is { This: { } targets } binding
            ? [.. Between(function, targets), binding.Place]
            : Between(carrier, arrival.Slot.Cell));
        for (var trail = arrival.Slot.Trail; trail is not null; trail = trail.Outer)
        {
            way.AddRange(Between(trail.Value, trail.Cell));
        }

        return way;
    }

    /// <summary>The places of the cells through which the value, or a copy of it, first got to the last cell.</summary>
    private static IEnumerable<Place> Between(ObjectValue value, Cell last)
    {
        var copies = (value as LiteralValue)?.WithCopies ?? Enumerable.Repeat(value, 1);
        var holders = copies.Select(copy => copy.Holders.ToList()).FirstOrDefault(cells => cells.Contains(last)) ?? [];

        // Holders stand in the order of arrival, so the first one that leads to a cell is the one that filled it.
        var (sources, arrived) = (new Dictionary<Cell, Cell>(), new HashSet<Cell>());
        foreach (var holder in holders.TakeWhile(holder => holder != last))
        {
            arrived.Add(holder);
            foreach (var follower in holder.Followers.OfType<Cell>().Where(follower => !arrived.Contains(follower)))
            {
                sources.TryAdd(follower, holder);
            }
        }

        var way = new Stack<Cell>();
        for (var cell = last; cell is not null; cell = sources.GetValueOrDefault(cell))
        {
            way.Push(cell);
        }

        return way.Select(cell => cell.Place).OfType<Place>();
    }
}
