using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>What reading one key of one object may give, inherited values included.</summary>
internal sealed class PropertyCell(ObjectValue owner, string key) : Cell(owner.Flow)
{
    private List<Placed<Node>>? writers;

    // The bases that have the key, while it is not known whether they are hidden.
    private List<ObjectValue>? waitingParents;
    private bool inherits;

    public ObjectValue Owner { get; } = owner;

    public string Key { get; } = key;

    /// <summary>The members, calls and literal properties that are known to set it on this very object.</summary>
    public IReadOnlyList<Placed<Node>> Writers => writers ?? (IReadOnlyList<Placed<Node>>)[];

    /// <summary>The empty object that stands for all those which code puts here when it finds nothing.</summary>
    public ObjectValue? Fallback { get; set; }

    public override Place? Place => Owner.PlaceOfKey(Key);

    protected override string Name => $"`{Key.TrimStart('\0')}` of {Owner}";

    public void Write(Cell? value, Node writer, Frame frame)
    {
        if (Owner.AcceptsWrites(Key))
        {
            (writers ??= []).Add(new(writer, frame.Scope));
            Include(value);
        }
    }

    public void Inherit(ObjectValue parent)
    {
        if (inherits)
        {
            Include(parent.Property(Key).Build());
        }
        else
        {
            (waitingParents ??= []).Add(parent);
        }
    }

    public override void Forward(Value value)
    {
        // Polyfills and utility libraries pass `window` about, and apps do not reach their globals that way.
        if (Key != Keys.All && (value is not GlobalObject || value == Owner))
        {
            Owner.NoteWatchedValue(Key);
        }
    }

    protected override void Link()
    {
        if (Key == Keys.All)
        {
            Owner.LinkAllProperties(this);
        }
        else if (Owner.LinkProperty(this) || Key == "prototype")
        {
            return;
        }

        Needs(Owner.Bases.Build());
        inherits = true;
        waitingParents?.ForEach(Inherit);
    }

    protected override void FindSources()
    {
        if (Key is not ("call" or "apply" or "bind" or "length" or "hasOwnProperty" or "toString") && First is not NativeFunction)
        {
            Owner.FindWriters(Key);
        }
    }
}
