using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Flow;

/// <summary>A value that one node creates in one frame.</summary>
internal abstract class LiteralValue(ExpressionCell birth) : ObjectValue(birth.Flow)
{
    private Feed<LiteralValue>? copies;

    public Node Node => birth.Node;

    public Frame Frame => birth.Frame;

    /// <summary>The value of the same node outside all call frames. Watching it watches every copy.</summary>
    public LiteralValue Original => field ??= Frame.CallDepth == 0 ? this : (LiteralValue)Flow.At(Node, Frame.Scope).Created;

    public IEnumerable<LiteralValue> WithCopies => (copies?.Items ?? []).Prepend(this);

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
            property.Write(definition.Kind == PropertyKind.Get ? Frame.Function(value).Open!.Returns : Frame.At(value), (Node)definition, Frame);
        }
    }
}

internal sealed class ObjectLiteral(ExpressionCell birth) : LiteralValue(birth)
{
    private int? lastSpreadStart;

    public ObjectExpression Syntax => (ObjectExpression)Node;

    private ILookup<string, ObjectProperty> Definitions =>
        field ??= Syntax.Properties.OfType<ObjectProperty>().ToLookup(property => property.StaticKey ?? Keys.Unknown);

    private int LastSpreadStart => Syntax.Properties.LastOrDefault(property => property is SpreadElement)?.Start ?? -1;

    public override bool LinkProperty(PropertyCell property)
    {
        var hidesBases = false;
        foreach (var definition in Definitions[property.Key])
        {
            LinkDefinition(definition, property);
            lastSpreadStart ??= LastSpreadStart;
            hidesBases = lastSpreadStart >= 0 && definition.Start > lastSpreadStart && property.Key != Keys.Unknown;
        }

        return hidesBases;
    }

    protected override IEnumerable<string> DeclaredKeys() => Definitions.Select(definitions => definitions.Key);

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
            var isPlain = int.TryParse(property.Key, out var index) && !Syntax.Elements.Take(index + 1).Any(element => element is SpreadElement);
            var element = isPlain && index < Syntax.Elements.Count ? Syntax.Elements[index] : null;
            property.Include(isPlain ? Property(Keys.Unknown).Build() : Elements.Build()).Include(element is null ? null : Frame.At(element));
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
