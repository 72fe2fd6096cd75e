using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>A read of a property that has no cell yet.</summary>
internal interface IWaitingRead
{
    void BuildRead();
}

/// <summary>
/// A value with properties. <em>Watching</em> it builds every cell that it can reach, which finds its callers and the writes to it. An
/// object that holds a watched value is watched too, but only for reads of that key.
/// </summary>
internal class ObjectValue(ValueFlow flow) : Value
{
    private SmallList<Cell> holders;
    private SmallMap<PropertyCell> properties;
    private SmallMap<Reads> reads;
    private Reads? computedReads;
    private Feed<string>? watchedKeys;
    private Feed<string>? knownKeys;

    public ValueFlow Flow { get; } = flow;

    public bool IsWatched { get; private set; }

    /// <summary>Whether the solver's budget kept it out of a cell, and that gap is recorded.</summary>
    public bool WasDropped { get; set; }

    /// <summary>The code that creates it, if any does.</summary>
    public virtual Place? Place => null;

    /// <summary>Whether <see cref="Call"/> does what a real call would.</summary>
    public virtual bool IsCallable => false;

    /// <summary>Whether a full cell must still take it, and a call that may be it counts as known.</summary>
    public virtual bool IsEssential => false;

    /// <summary>Whether <see cref="Holders"/> must have even the mentions that only read a key of no interest.</summary>
    public virtual bool NeedsAllHolders => false;

    /// <summary>The cells that it has reached: all that it can move on from, once it is watched and the solver has run.</summary>
    public IEnumerable<Cell> Holders
    {
        get
        {
            for (var i = 0; i < holders.Count; i++)
            {
                yield return holders[i];
            }
        }
    }

    /// <summary>The objects whose properties it shows too: prototypes, and what was spread or copied into it.</summary>
    public BasesCell Bases => field ??= new BasesCell(this);

    /// <summary>The objects that have it among their <see cref="Bases"/>.</summary>
    public List<ObjectValue> Heirs => field ??= [];

    public PropertyCell Elements => Property(Keys.Element);

    public IEnumerable<Cell> Properties => properties.Values;

    public Feed<string> WatchedKeys => watchedKeys ??= new();

    /// <summary>The keys that it has from birth, and all that have been written, inherited or asked for.</summary>
    public Feed<string> KnownKeys => knownKeys ?? ListKeys();

    public virtual PropertyCell Property(string key)
    {
        ref var place = ref properties.PlaceOf(key);
        if (place is not { } cell)
        {
            place = cell = new PropertyCell(this, key);
            if (key != Keys.All)
            {
                knownKeys?.Add(key);
            }
        }

        return cell;
    }

    public bool Has(string key) => properties.Find(key) is not null;

    public bool HoldsWatchedValue(string key) => reads.Find(key) is { IsWorthwhile: true };

    /// <summary>Takes on a base's keys, present and future.</summary>
    public virtual void Inherit(ObjectValue parent)
    {
        parent.KnownKeys.Each(key => InheritLater(parent, key));
        parent.WatchedKeys.Each(key => Property(key).Build());
    }

    /// <summary>Code may read the key (null: any key).</summary>
    public virtual void Mention(string? key)
    {
    }

    public virtual void Call(Invocation call)
    {
    }

    public void Watch()
    {
        if (IsWatched)
        {
            return;
        }

        IsWatched = true;
        ScheduleForwarding(holders.Count);
    }

    /// <summary>Watches it in order to answer a demand, which may have to wait its turn.</summary>
    public void Search()
    {
        if (!IsWatched)
        {
            Flow.Gaps.Searched.Add(this);
            Flow.Solver.Search(Watch);
        }
    }

    public override void ArriveAt(Cell cell)
    {
        holders.Add(cell);
        if (IsWatched)
        {
            cell.Forward(this);
        }
    }

    /// <summary>Keeps a read of the key (null: a computed one) until it can give a watched value. False if it already can.</summary>
    public bool TryDeferRead(string? key, IWaitingRead read)
    {
        // A promise is taken for its value, whichever key that holds.
        key = key is "then" or "catch" or "finally" ? null : key;
        Mention(key);
        if (IsAlwaysWorthReading(key) || ReadsOf(key) is not { IsWorthwhile: false } ofKey)
        {
            return false;
        }

        ofKey.Waiting.Add(read);
        return true;
    }

    public void NoteWatchedValue(string key)
    {
        var named = ReadsOf(key);
        if (named.IsWorthwhile)
        {
            return;
        }

        var computed = ReadsOf(key: null);
        named.IsWorthwhile = computed.IsWorthwhile = true;
        Watch();
        WatchedKeys.Add(key);
        named.BuildWaiting();
        computed.BuildWaiting();
    }

    /// <summary>A function is one of this watched object's methods, so its <c>this</c> is a place that the object reaches.</summary>
    public void NoteMethod(Node? method, Frame frame)
    {
        var declared = Reference.VariableOf(method) is { Kind: VariableKind.Function } name ? name.Writes.First().Parent : null;
        if (IsWatched && (declared ?? method)?.UserData is FunctionScope { This: { IsRead: true } self } scope)
        {
            frame.Of(self).Build();
            if (declared is not null)
            {
                frame.For(scope.Outer!).Function(declared).FindCallers();
            }
        }
    }

    /// <summary>Links what the object has under the key from birth. True if that hides what its bases have.</summary>
    public virtual bool LinkProperty(PropertyCell property) => false;

    /// <summary>The code that gives it the key without any cell of its own, as an export does.</summary>
    public virtual Place? PlaceOfKey(string key) => null;

    public override string ToString() => GetType().Name + (Place is { } place ? $" at {place}" : "");

    public virtual void FindWriters(string key) => Search();

    public virtual bool AcceptsWrites(string key) => true;

    public virtual void LinkAllProperties(Cell all) =>
        KnownKeys.Each(key => all.Include(IsEnumerable(key) ? Property(key).Build() : null));

    /// <summary>The keys that it has from birth.</summary>
    protected virtual IEnumerable<string> DeclaredKeys() => [];

    protected virtual bool IsAlwaysWorthReading(string? key) => false;

    /// <summary>Builds the cells in which it is born.</summary>
    protected virtual void StartWatching()
    {
    }

    public virtual void LinkBases(Cell bases)
    {
    }

    /// <summary>Whether a loop over the object would meet the key.</summary>
    protected virtual bool IsEnumerable(string key) => true;

    protected void InheritLater(ObjectValue parent, string key) => Flow.Solver.Schedule(() =>
    {
        if (Flow.Solver.IsRunaway)
        {
            Flow.Gaps.Record(GapLog.Reached(FlowLimits.Steps, parent.Place ?? Flow.AnyPlace), parent, incomplete: Property(key));
        }
        else
        {
            Property(key).Inherit(parent);
        }
    });

    private Reads ReadsOf(string? key) => key is null ? computedReads ??= new() : reads.PlaceOf(key) ??= new();

    private void ScheduleForwarding(int reached) => Flow.Solver.Schedule(() =>
    {
        StartWatching();
        for (var i = 0; i < reached; i++)
        {
            holders[i].Forward(this);
        }
    });

    private Feed<string> ListKeys()
    {
        Mention(null);
        var keys = new Feed<string>();
        foreach (var key in DeclaredKeys())
        {
            Property(key);
        }

        foreach (var property in properties.Values)
        {
            if (property.Key != Keys.All)
            {
                keys.Add(property.Key);
            }
        }

        return knownKeys = keys;
    }

    /// <summary>The reads of one key, which wait until it holds a watched value.</summary>
    private sealed class Reads
    {
        public SmallList<IWaitingRead> Waiting;

        public bool IsWorthwhile { get; set; }

        public void BuildWaiting()
        {
            for (var i = 0; i < Waiting.Count; i++)
            {
                Waiting[i].BuildRead();
            }

            Waiting = default;
        }
    }
}
