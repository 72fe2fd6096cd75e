using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>A value that one node creates in one frame.</summary>
internal abstract class LiteralValue(ExpressionCell birth) : ObjectValue(birth.Flow)
{
    private Feed<LiteralValue>? copies;

    public Node Node => birth.Node;

    public Frame Frame => birth.Frame;

    public Cell Birth => birth;

    public override Place Place => birth.Place;

    /// <summary>The value of the same node outside all call frames. Watching it watches every copy.</summary>
    public LiteralValue Original => field ??= Frame.CallDepth == 0 ? this : (LiteralValue)Flow.At(Node, Frame.Scope).Created;

    public IEnumerable<LiteralValue> WithCopies => (copies?.ToArray() ?? []).Prepend(this);

    public static ObjectValue Create(ExpressionCell birth)
    {
        LiteralValue value = birth.Node switch
        {
            ObjectExpression => new ObjectLiteral(birth),
            ArrayExpression => new ArrayLiteral(birth),
            _ => new FunctionValue(birth),
        };
        if (value.Original != value)
        {
            birth.Flow.Solver.Schedule(() => (value.Original.copies ??= new()).Add(value));
        }

        return value;
    }

    protected override void StartWatching()
    {
        birth.Build();
        if (Frame.CallDepth > 0 || Frame.Owner is null)
        {
            return;
        }

        (copies ??= new()).Each(copy =>
        {
            copy.Watch();
            WatchedKeys.Each(key => copy.Property(key).Demand());
        });
    }

    /// <summary>Links one definition of an object literal or a class. A getter's value is what it returns.</summary>
    public void LinkDefinition(IProperty definition, PropertyCell property)
    {
        if (definition is { Value: { } value, Kind: not (PropertyKind.Set or PropertyKind.Constructor) })
        {
            Cell held = definition.Kind == PropertyKind.Get ? Frame.Function(value).Open!.Returns : Frame.At(value);
            property.Write(held, (Node)definition, Frame);
        }
    }
}

internal sealed class ObjectLiteral(ExpressionCell birth) : LiteralValue(birth)
{
    private const int LinearSearchLimit = 32;

    private ILookup<string?, Node>? partsByKey;

    public ObjectExpression Syntax => (ObjectExpression)Node;

    public override bool LinkProperty(PropertyCell property)
    {
        var (hasSpread, hidesBases) = (false, false);
        var parts = Syntax.Properties.Count <= LinearSearchLimit ? Syntax.Properties.AsSpan() : PartsFor(property.Key);
        foreach (var part in parts)
        {
            if (part is not ObjectProperty definition)
            {
                (hasSpread, hidesBases) = (true, false);
            }
            else if (KeyOf(definition) == property.Key)
            {
                LinkDefinition(definition, property);
                hidesBases = hasSpread && property.Key != Keys.Unknown;
            }
        }

        return hidesBases;
    }

    protected override IEnumerable<string> DeclaredKeys() => Syntax.Properties.OfType<ObjectProperty>().Select(KeyOf);

    public override void LinkBases(Cell bases)
    {
        foreach (var property in Syntax.Properties)
        {
            bases.Include(property is SpreadElement spread ? Frame.At(spread.Argument) : null);
        }
    }

    protected override void StartWatching()
    {
        base.StartWatching();
        foreach (var property in Syntax.Properties)
        {
            NoteMethod((property as ObjectProperty)?.Value, Frame);
        }
    }

    private static string KeyOf(ObjectProperty definition) => definition.StaticKey ?? Keys.Unknown;

    /// <summary>The key's definitions and the spreads, in source order.</summary>
    private Node[] PartsFor(string key)
    {
        partsByKey ??= Syntax.Properties.ToLookup(part => part is ObjectProperty definition ? KeyOf(definition) : null);
        return [.. partsByKey[key].Concat(partsByKey[null]).OrderBy(part => part.Start)];
    }
}

internal sealed class ArrayLiteral(ExpressionCell birth) : LiteralValue(birth), IArray
{
    public ArrayExpression Syntax => (ArrayExpression)Node;

    // What is added later has no known position, and stands under the unknown key.
    public override PropertyCell Property(string key) => base.Property(key == Keys.All ? Keys.Element : key);

    public override bool LinkProperty(PropertyCell property)
    {
        if (Keys.IsIndex(property.Key))
        {
            var isPlain = int.TryParse(property.Key, out var index) && !Syntax.Elements.Take(index + 1).OfType<SpreadElement>().Any();
            var element = isPlain && index < Syntax.Elements.Count ? Syntax.Elements[index] : null;
            property.Include((isPlain ? Property(Keys.Unknown) : Elements).Build()).Include(element is null ? null : Frame.At(element));
            return true;
        }

        if (property.Key != Keys.Element)
        {
            return Flow.Methods.LinkArrayMethod(property);
        }

        KnownKeys.Each(key => property.Include(key == Keys.Unknown || Keys.IsIndex(key) ? Property(key) : null));
        foreach (var element in Syntax.Elements)
        {
            _ = element is SpreadElement spread
                ? Members.Read(Frame.At(spread.Argument), Keys.Element, into: property)
                : property.Include(element is null ? null : Frame.At(element));
        }

        return false;
    }

    protected override IEnumerable<string> DeclaredKeys() => [Keys.Element, Keys.Unknown];

    protected override bool IsAlwaysWorthReading(string? key) => true;
}
