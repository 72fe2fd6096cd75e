using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>
/// Something from outside the project, known only by its path from a global or an import. Files can still meet on it, as in
/// <c>shop.Cart = ...</c> when a library made <c>shop</c>.
/// </summary>
internal sealed class UnknownObject : ObjectValue
{
    private readonly Gap? import;
    private readonly PropertyCell? home;
    private readonly int depth;

    /// <summary>What an import gives that leads to no input.</summary>
    public UnknownObject(ValueFlow flow, Gap import)
        : base(flow) => (this.import, Root) = (import, import.Subject!);

    /// <summary>A property of the global object, or of another unknown one.</summary>
    public UnknownObject(PropertyCell home)
        : base(home.Flow)
    {
        var parent = home.Owner as UnknownObject;
        (this.home, import, Root, depth) = (home, parent?.import, parent?.Root ?? home.Key, parent is null ? 0 : parent.depth + 1);
    }

    /// <summary>The name of the global, or the import's specifier.</summary>
    public string Root { get; }

    /// <summary>Whether the project assigns to this path or to one above it, so that the real value is known after all.</summary>
    public bool IsStandIn =>
        home is not null && (home.Writers.Count > 0 || home.Count > 1 || home.Owner is UnknownObject { IsStandIn: true });

    /// <summary>A global has no place of its own, so the gap lies where it is used.</summary>
    public Gap GapAt(Place use) => import ?? new Gap(GapReason.UndefinedGlobal, use, Root);

    public override void Call(Invocation call)
    {
        if (call.IsNew)
        {
            call.Result.Add(new ObjectValue(Flow));
        }
    }

    public override bool LinkProperty(PropertyCell property)
    {
        if (depth < FlowLimits.UnknownPathLength && property.Key is not (Keys.Element or Keys.Unknown))
        {
            property.Add(new UnknownObject(property));
        }
        else
        {
            MarkIncomplete(property);
        }

        return false;
    }

    public override void LinkAllProperties(Cell all)
    {
        base.LinkAllProperties(all);
        MarkIncomplete(all);
    }

    public override string ToString() => $"unknown {Root}{(depth == 0 ? "" : $"…{home!.Key}")}";

    /// <summary>Only at rest is it known whether the project assigns to it.</summary>
    private void MarkIncomplete(Cell part) => part.WhenDemanded(() => Flow.Solver.Finally(() =>
    {
        if (!IsStandIn)
        {
            var mention = Holders.Select(cell => cell.Place).OfType<Place>().FirstOrDefault();
            Flow.Gaps.Record(GapAt(mention ?? Flow.AnyPlace), incomplete: part);
        }
    }));
}
