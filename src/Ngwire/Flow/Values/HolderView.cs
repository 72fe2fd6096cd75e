namespace Ngwire.Flow;

/// <summary>
/// What a function's <c>this</c> shows of the object that holds the function. It inherits a key only once code mentions it, because each
/// of a namespace's constructors has a view of all the others.
/// </summary>
internal sealed class HolderView(ValueFlow flow) : ObjectValue(flow)
{
    private SmallList<ObjectValue> parents;
    private bool needsAllKeys;

    public override PropertyCell Property(string key)
    {
        var isNew = !Has(key);
        var property = base.Property(key);
        for (var i = 0; isNew && key != Keys.All && i < parents.Count; i++)
        {
            if (parents[i].Has(key))
            {
                InheritLater(parents[i], key);
            }

            if (parents[i].HoldsWatchedValue(key))
            {
                property.Build();
            }
        }

        return property;
    }

    public override void Inherit(ObjectValue parent)
    {
        parent.KnownKeys.Each(key =>
        {
            if (Has(key))
            {
                InheritLater(parent, key);
            }
            else if (needsAllKeys)
            {
                Flow.Solver.Schedule(() => Property(key));
            }
        });
        parents.Add(parent);
        parent.WatchedKeys.Each(key =>
        {
            Watch();
            (needsAllKeys || Has(key) ? Property(key) : null)?.Build();
        });
    }

    public override void Mention(string? key)
    {
        if (key is not null)
        {
            Property(key);
        }
        else if (!needsAllKeys)
        {
            needsAllKeys = true;
            for (var i = 0; i < parents.Count; i++)
            {
                Array.ForEach(parents[i].KnownKeys.ToArray(), known => Property(known));
            }
        }
    }
}
