using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Angular;

/// <summary>Follows a shape into the values that reach a site, down to the functions.</summary>
internal sealed class ShapeWalker(InjectionModel model)
{
    private readonly HashSet<(Shape Shape, Cell Cell, Origin Origin)> applied = [];
    private readonly HashSet<Cell> readByLibrary = [];
    private readonly HashSet<ObjectValue> givenToLibrary = [];

    public List<Slot> Slots { get; } = [];

    /// <summary>Whether a shape accounts for what a library does with the cell.</summary>
    public bool Covers(Cell cell) => readByLibrary.Contains(cell)
        || (cell is PropertyCell property && readByLibrary.Contains(property.Owner.Property(Keys.All)));

    /// <summary>Whether a library looks into the object.</summary>
    public bool Reads(ObjectValue owner) => givenToLibrary.Contains(owner);

    public void Apply(Shape shape, Cell cell, Origin origin, Cell? names)
    {
        if (cell is ExpressionCell { Node: Literal } || !applied.Add((shape, cell, origin)))
        {
            return;
        }

        if (shape is ProvidedShape)
        {
            model.Injector.Provide(names, "", cell, origin);
            return;
        }

        readByLibrary.Add(cell);
        switch (shape)
        {
            case AnyShape any:
                foreach (var option in any.Options)
                {
                    Apply(option, cell, origin, names);
                }

                break;
            case RecursiveShape recursive:
                Apply(recursive.Whole, cell, origin, names);
                break;
            case InjectedShape injected:
                var slot = new Slot(origin, injected, cell, names);
                Slots.Add(slot);
                cell.Demand().Each(value => Inject(value, slot));
                break;
            default:
                cell.Demand().Each(value => Enter(shape, value, origin, names));
                break;
        }
    }

    private void Enter(Shape shape, Value value, Origin origin, Cell? names)
    {
        if (value is not ObjectValue owner || value is InertObject or UnknownObject)
        {
            return;
        }

        givenToLibrary.Add(owner);
        owner.Mention(key: null);
        switch (shape, value)
        {
            case (RequiresShape requires, _):
                var isConfig = value is FunctionValue || (value is ArrayLiteral literal && RepeatsParameters(literal.Syntax));
                Apply(isConfig ? requires.Config : requires.List, model.Flow.Holding(value), origin, names);
                break;
            case (EachItemShape each, IArray list):
                Apply(each.Item, list.Elements, origin, names);
                break;
            case (_, IArray) or (not PropertyShape { Key: "$get" }, FunctionValue { Node: IFunction }):
                break;
            case (PropertyShape property, _):
                Apply(property.Value, owner.Property(property.Key), origin, names);
                break;
            case (EachValueShape each, _):
                if (each.KeysAreNames && value is ObjectLiteral map)
                {
                    ApplyToEntries(each.Value, map, (SiteMatch)origin);
                }

                Apply(each.Value, owner.Property(Keys.All), origin, names: null);
                break;
        }
    }

    private void ApplyToEntries(Shape shape, ObjectLiteral map, SiteMatch match)
    {
        foreach (var entry in map.Syntax.Properties.OfType<ObjectProperty>())
        {
            if (entry.StaticKey is { } name)
            {
                var names = model.Flow.Holding(model.Flow.String(name));
                model.Registrations.Add(new Registration(match, names, map.Frame.File == match.File ? entry : null));
                Apply(shape, map.Property(name), match, names);
            }
        }
    }

    private static bool RepeatsParameters(ArrayExpression list) => list.Elements is [_, .., IFunction function]
        && InjectProperty.NamesIn(list, list.Elements.Count - 1) is { } names
        && names.SequenceEqual(function.Params.Select(Signature.NameOf));

    private void Inject(Value value, Slot slot)
    {
        switch (value)
        {
            case FunctionValue function:
                model.Injector.Inject(function, new InjectionUse(slot, Array: null));
                break;
            case IArray array:
                var last = value is ArrayLiteral { Syntax.Elements: [.., { StringValue: null } and not SpreadElement and var element] } literal
                    ? literal.Frame.At(element)
                    : (Cell)array.Elements;
                last.Demand().Each(inner => InjectEach(inner, new InjectionUse(slot, array)));
                break;
            case BoundFunction:
                InjectEach(value, new InjectionUse(slot, Array: null));
                break;
        }
    }

    private void InjectEach(Value value, InjectionUse use)
    {
        if (value is FunctionValue function)
        {
            model.Injector.Inject(function, use);
        }
        else if (value is BoundFunction bound && use.Binding is null)
        {
            bound.Binding.This?.Demand().Each(target => InjectEach(target, use with { Binding = bound.Binding }));
        }
    }
}
