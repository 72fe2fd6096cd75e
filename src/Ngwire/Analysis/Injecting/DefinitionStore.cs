using Ngwire.Flow;
using Ngwire.Libraries;

namespace Ngwire.Analysis;

/// <summary>Any one of the states, or of the routes, that a router keeps. It shows the properties of them all.</summary>
internal sealed class DefinitionStore : ObjectValue
{
    public DefinitionStore(ValueFlow flow)
        : base(flow)
    {
        List = ArrayValue.Of(flow.Holding(this));
        Map = new MapOfDefinitions(this);
    }

    /// <summary>The cells of the definitions. They join its bases once the sure evidence is in.</summary>
    public List<Cell> Definitions { get; } = [];

    public ArrayValue List { get; }

    public ObjectValue Map { get; }

    public override bool LinkProperty(PropertyCell property)
    {
        if (Outlets.Links.Contains(property.Key))
        {
            property.Add(this);
        }

        return false;
    }

    protected override IEnumerable<string> DeclaredKeys() => Outlets.Links;

    protected override bool IsEnumerable(string key) => !Outlets.Links.Contains(key);

    protected override void StartWatching()
    {
        Map.Watch();
        foreach (var link in Outlets.Links)
        {
            Property(link).Build();
        }
    }

    private sealed class MapOfDefinitions(DefinitionStore store) : ObjectValue(store.Flow)
    {
        public override bool LinkProperty(PropertyCell property)
        {
            property.Add(store);
            return true;
        }

        protected override IEnumerable<string> DeclaredKeys() => [Keys.Unknown];

        protected override bool IsAlwaysWorthReading(string? key) => true;
    }
}
