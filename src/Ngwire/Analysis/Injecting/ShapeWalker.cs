using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>Follows a shape into the values that reach a site, down to the functions.</summary>
internal sealed class ShapeWalker(AnalysisRun run)
{
    private readonly HashSet<(Shape Shape, Cell Cell, Origin Origin)> applied = [];
    private readonly HashSet<(ObjectValue Function, SiteMatch Match)> calledByLibrary = [];
    private readonly HashSet<Cell> readByLibrary = [];
    private readonly HashSet<ObjectValue> inPlaceOfFunctions = [];
    private readonly HashSet<ObjectValue> givenToLibrary = [];

    public List<Slot> Slots { get; } = [];

    /// <summary>The cells in which sites look for functions or for objects that hold them.</summary>
    public List<(Cell Cell, SiteMatch Match, Trail? Trail)> Inlets { get; } = [];

    /// <summary>Whether a shape accounts for what a library does with the cell.</summary>
    public bool Covers(Cell cell) => readByLibrary.Contains(cell)
        || (cell is PropertyCell property && readByLibrary.Contains(property.Owner.Property(Keys.All)));

    /// <summary>Whether a library looks into the object.</summary>
    public bool Reads(ObjectValue owner) => givenToLibrary.Contains(owner);

    /// <summary>Whether the object stands where a library also takes an injected function.</summary>
    public bool StandsForFunction(ObjectValue owner) => inPlaceOfFunctions.Contains(owner);

    public void Apply(Shape shape, Cell cell, Origin origin, Cell? names, Trail? trail = null)
    {
        if (cell is ExpressionCell { Node: Literal } || !applied.Add((shape, cell, origin)))
        {
            return;
        }

        if (shape is ProvidedShape provided)
        {
            run.Injector.Provide(names, provided.Suffix, provided.Suffix == "" ? cell : ObjectsIn(cell), origin);
            return;
        }

        readByLibrary.Add(cell);
        if (origin is SiteMatch match && shape is not RecursiveShape && !shape.IsMostlyPlain)
        {
            Inlets.Add((cell, match, trail));
        }

        switch (shape)
        {
            case AnyShape any:
                foreach (var option in any.Others)
                {
                    Apply(option, cell, origin, names, trail);
                }

                // A state has a dozen keys, which need not each listen to the cell.
                (any.Properties.Count > 0 ? cell : null)?.Demand().Each(value => Enter(any, value, cell, origin, names, trail));

                break;
            case RecursiveShape recursive:
                Apply(recursive.Whole, cell, origin, names, trail);
                break;
            case KeptShape kept:
                run.HandedBack.Keep(kept.Kind, cell, names, origin);
                break;
            case ResultShape called when origin is SiteMatch site:
                cell.Demand().Each(value => ApplyToResult(called.Result, value, cell, site, trail));
                break;
            case InjectedShape injected:
                var slot = new Slot(origin, injected, cell, names) { Trail = trail };
                Slots.Add(slot);
                cell.Demand().Each(value => Inject(value, slot));
                break;
            default:
                cell.Demand().Each(value => Enter(shape, value, cell, origin, names, trail));
                break;
        }
    }

    /// <summary>A function or an array in a provider's place is its constructor, and not the provider.</summary>
    private static Cell ObjectsIn(Cell cell)
    {
        var objects = new Cell(cell.Flow);
        cell.Each(value => _ = value is FunctionValue or IArray or BoundFunction ? objects : objects.Add(value));
        return objects;
    }

    private void ApplyToResult(Shape shape, Value value, Cell cell, SiteMatch match, Trail? outer)
    {
        if (value is ObjectValue { IsCallable: true } function && calledByLibrary.Add((function, match)))
        {
            Apply(shape, match.Call.CallBack(run.Flow.Holding(function), []), match, names: null, new Trail(function, cell, outer));
        }
    }

    private void Enter(Shape shape, Value value, Cell cell, Origin origin, Cell? names, Trail? outer)
    {
        if (value is not ObjectValue owner || value is InertObject or UnknownObject)
        {
            return;
        }

        var trail = new Trail(owner, cell, outer);
        givenToLibrary.Add(owner);
        owner.Mention(key: null);
        switch (shape, value)
        {
            case (RequiresShape requires, _):
                var isConfig = value is FunctionValue || (value is ArrayLiteral literal && RepeatsParameters(literal.Syntax));
                Apply(isConfig ? requires.Config : requires.List, run.Flow.Holding(value), origin, names, outer);
                break;
            case (EachItemShape each, IArray list):
                Apply(each.Item, list.Elements, origin, names, trail);
                break;
            case (_, IArray):
                break;
            case (AnyShape any, _):
                any.Properties.ForEach(property => EnterProperty(property, trail, origin, names));
                break;
            case (PropertyShape property, _):
                EnterProperty(property, trail, origin, names);
                break;
            case (EachValueShape each, not FunctionValue { Node: IFunction }):
                if (each.KeysAreNames && value is ObjectLiteral map)
                {
                    ApplyToEntries(each.Value, map, (SiteMatch)origin, trail);
                }

                Apply(each.Value, owner.Property(Keys.All), origin, names: null, trail);
                break;
        }
    }

    private void EnterProperty(PropertyShape property, Trail trail, Origin origin, Cell? names)
    {
        if (property.Key == "$get" || trail.Value is not FunctionValue { Node: IFunction })
        {
            Apply(property.Value, trail.Value.Property(property.Key), origin, names, trail);
        }
    }

    private void ApplyToEntries(Shape shape, ObjectLiteral map, SiteMatch match, Trail trail)
    {
        foreach (var entry in map.Syntax.Properties.OfType<ObjectProperty>())
        {
            if (entry.StaticKey is { } name)
            {
                var names = run.Flow.Holding(run.Flow.String(name));
                run.Names.Add(new NameMatch(match, names, map.Frame.File == match.File ? entry : null));
                Apply(shape, map.Property(name), match, names, trail);
            }
        }
    }

    private static bool RepeatsParameters(ArrayExpression list) => list.Elements is [_, .., IFunction function]
        && Annotation.StringsIn(list, list.Elements.Count - 1) is { } names
        && names.SequenceEqual(function.Params.Select(Signature.NameOf));

    private void Inject(Value value, Slot slot)
    {
        switch (value)
        {
            case FunctionValue function:
                run.Injector.Inject(function, new Arrival(slot, Array: null));
                break;
            case IArray array:
                var last = Annotations.FunctionsIn(array);
                Annotations.AskForNames(array);
                last.Demand().Each(inner => InjectEach(inner, new Arrival(slot, array)));
                break;
            case BoundFunction:
                InjectEach(value, new Arrival(slot, Array: null));
                break;
            case ObjectLiteral literal when slot.Shape.IsSeldomFunction:
                inPlaceOfFunctions.Add(literal);
                break;
        }
    }

    private void InjectEach(Value value, Arrival use)
    {
        if (value is FunctionValue function)
        {
            run.Injector.Inject(function, use);
        }
        else if (value is BoundFunction bound && use.Binding is null)
        {
            bound.Binding.This?.Demand().Each(target => InjectEach(target, use with { Binding = bound.Binding }));
        }
    }
}
