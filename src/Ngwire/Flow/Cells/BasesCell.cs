namespace Ngwire.Flow;

/// <summary>
/// The objects that one object inherits or copies from. Each hands down only the keys that it really has, so that a barrel of a thousand
/// modules costs a thousand links and not a million.
/// </summary>
internal sealed class BasesCell(ObjectValue heir) : Cell(heir.Flow)
{
    protected override string Name => $"bases of {heir}";

    protected override void Link() => heir.LinkBases(this);

    protected override void FindSources()
    {
        heir.FindWriters(Keys.All);
        Each(static value => (value as ObjectValue)?.Bases.Demand());
    }

    protected override void Accept(Value value)
    {
        if (value is ObjectValue parent and not InertObject && parent != heir)
        {
            parent.Heirs.Add(heir);
            parent.Bases.Build();
            heir.Inherit(parent);
        }
    }
}
