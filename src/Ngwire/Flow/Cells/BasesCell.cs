namespace Ngwire.Flow;

/// <summary>
/// The objects that one object inherits or copies from. It indexes them by the keys that they really have, so that a barrel of a thousand
/// modules costs a thousand links and not a million.
/// </summary>
internal sealed class BasesCell : Cell
{
    private readonly ObjectValue heir;
    private SmallMap<Feed<ObjectValue>> byKey;

    public BasesCell(ObjectValue heir)
        : base(heir.Flow)
    {
        this.heir = heir;
        Each(value =>
        {
            if (value is ObjectValue parent and not InertObject && parent != heir)
            {
                Adopt(parent);
            }
        });
    }

    public void Supply(PropertyCell property)
    {
        Build();
        property.Needs(this);
        if (property.Key != Keys.All)
        {
            Having(property.Key).Each(parent => property.Include(parent.Property(property.Key).Build()));
        }
    }

    protected override void Link() => heir.LinkBases(this);

    protected override void FindSources()
    {
        heir.FindWriters(Keys.All);
        Each(value => (value as ObjectValue)?.Bases.Demand());
    }

    private void Adopt(ObjectValue parent)
    {
        parent.Heirs.Add(heir);
        parent.Bases.Build();
        parent.KnownKeys.Each(key => Flow.Solver.Schedule(() =>
        {
            if (Flow.Solver.IsRunaway)
            {
                parent.IsLostFromSight = true;
                return;
            }

            heir.Property(key);
            Having(key).Add(parent);
        }));
        parent.WatchedKeys.Each(key => heir.Property(key).Build());
    }

    private Feed<ObjectValue> Having(string key) => byKey.PlaceOf(key) ??= new();
}
