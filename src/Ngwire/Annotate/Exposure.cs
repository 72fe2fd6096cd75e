using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Annotate;

/// <summary>How far a function gets beyond the injector, from harmless to fatal for the array form.</summary>
internal enum Exposure
{
    /// <summary>Every use is an injection.</summary>
    None,

    /// <summary>An object that holds it is exported, or global.</summary>
    InsideExport,

    /// <summary>It reaches code that the flow cannot see.</summary>
    Unknown,

    /// <summary>It is called, inspected or itself exported.</summary>
    Used,
}

/// <summary>Follows a function, and the objects that hold it, to every place that they reach.</summary>
internal sealed class ExposureFinder(InjectionModel model)
{
    private readonly Dictionary<(ObjectValue Value, Role Role), (Exposure Level, List<(ObjectValue, Role)> Next)> steps = [];
    private readonly Dictionary<(ObjectValue Value, Role Role), Exposure> totals = [];

    private enum Role
    {
        Target,
        Holder,

        /// <summary>A function that returns the target or a holder.</summary>
        Maker,
    }

    /// <summary>Whether it is written straight into a site's argument, which needs no flow to tell.</summary>
    public static bool IsWrittenIntoSite(Injectable injectable)
    {
        var node = injectable.Node;
        while (node.Parent is ObjectProperty or ObjectExpression)
        {
            node = node.Parent!;
        }

        return injectable.Uses.Exists(use => use.Slot.Origin is SiteMatch { IsCertain: true } match && match.Node == node.Parent);
    }

    /// <summary>The function must have been watched, and the solver run.</summary>
    public Exposure Of(FunctionValue function)
    {
        var worst = function.Calls.ToArray().Any(call => call.IsCallback) ? Exposure.Used : Exposure.None;
        var pending = new Stack<(ObjectValue, Role)>(function.WithCopies.Select(copy => ((ObjectValue)copy, Role.Target)));
        var seen = pending.ToHashSet();
        while (worst != Exposure.Used && pending.TryPop(out var next))
        {
            if (totals.TryGetValue(next, out var known))
            {
                worst = Max(worst, known);
                continue;
            }

            var (level, following) = StepFrom(next);
            worst = Max(worst, level);
            foreach (var step in following)
            {
                if (seen.Add(step))
                {
                    pending.Push(step);
                }
            }
        }

        // What a harmless function reaches is harmless, which keeps a thousand functions in one registry linear.
        foreach (var reached in worst == Exposure.None ? seen : [])
        {
            totals[reached] = worst;
        }

        // An exported object that no library reads is a namespace, whose members outside code may call.
        var isInNamespace = worst == Exposure.InsideExport && function.Node.Parent is ObjectProperty { Parent: { } literal }
            && !((LiteralValue)function.Frame.At(literal).Created).WithCopies.Any(IsOptions);
        return model.Flow.Solver.IsExhausted ? Exposure.Used : isInNamespace ? Exposure.Unknown : worst;
    }

    /// <summary>Whether a library reads the object, or a copy of it.</summary>
    private bool IsOptions(ObjectValue holder)
    {
        var seen = new HashSet<ObjectValue> { holder };
        var pending = new Stack<ObjectValue>(seen);
        while (pending.TryPop(out var next))
        {
            if (model.Shapes.Reads(next))
            {
                return true;
            }

            next.Heirs.FindAll(seen.Add).ForEach(pending.Push);
        }

        return false;
    }

    private static Exposure Max(Exposure left, Exposure right) => left > right ? left : right;

    private (Exposure Level, List<(ObjectValue, Role)> Next) StepFrom((ObjectValue Value, Role Role) from)
    {
        if (!steps.TryGetValue(from, out var step))
        {
            List<(ObjectValue, Role)> next = [.. from.Role == Role.Holder ? from.Value.Heirs.Select(heir => (heir, Role.Holder)) : []];
            var level = from.Value.Holders.Aggregate(from.Value.IsLostFromSight ? Exposure.Unknown : Exposure.None, (worst, cell) => Max(worst, At(cell, from.Value, from.Role, next)));
            steps[from] = step = (level, next);
        }

        return step;
    }

    private Exposure At(Cell cell, ObjectValue value, Role role, List<(ObjectValue, Role)> next)
    {
        switch (cell)
        {
            case PropertyCell { Key: Keys.All }:
            case PropertyCell { Key: "prototype" or "constructor" } when role != Role.Target:
                return Exposure.None;
            case PropertyCell { Owner: ExportsObject or ModuleObject }:
                return role == Role.Target ? Exposure.Used : Exposure.InsideExport;
            case PropertyCell { Owner: GlobalObject or UnknownObject }:
                return role == Role.Target ? Exposure.Unknown : Exposure.InsideExport;
            case PropertyCell property:
                next.Add((property.Owner, Role.Holder));

                // A library, or a template, may call what stands under a key that no site names.
                var isSeenByOthers = model.Shapes.Reads(property.Owner) || property.Owner is InstanceValue or ServiceValue or LibraryValue;
                return role == Role.Target && isSeenByOthers && !model.Shapes.Covers(property) ? Exposure.Unknown : Exposure.None;
            case ReturnCell { Frame: { Call: null, Owner: { } maker } }:
                next.Add((maker, Role.Maker));
                return role == Role.Target && model.Injector.Find(maker.Node)?.Uses.Exists(use => use.Slot.Shape.Result is not InjectedShape) == true
                    ? Exposure.Unknown : Exposure.None;
            case TargetCell { Node: DestructuringPattern } when role == Role.Target:
                return Exposure.Used;
            case ExpressionCell expression:
                return InExpression(expression, value, role);
            default:
                return Exposure.None;
        }
    }

    private Exposure InExpression(ExpressionCell cell, ObjectValue value, Role role)
    {
        var parent = cell.Node.Parent is SpreadElement spread ? spread.Parent : cell.Node.Parent;
        if (parent is CallExpression or NewExpression && cell.Frame.At(parent) is CallCell call && call.Callee != cell.Node)
        {
            return AsArgument(cell, call, value, role);
        }

        var isUse = parent is CallExpression or NewExpression or MemberExpression or IClass or Decorator or TaggedTemplateExpression
            or NonLogicalBinaryExpression or UnaryExpression { Operator: not Acornima.Operator.LogicalNot } or TemplateLiteral;
        return isUse && role == Role.Target ? Exposure.Used
            : parent is YieldExpression or ThrowStatement ? Exposure.Unknown : Exposure.None;
    }

    private Exposure AsArgument(Cell argument, CallCell call, ObjectValue value, Role role)
    {
        if (call.IsModelled)
        {
            // `extend(f, ...)` and `defineProperty(f, ...)` treat it as the function that it is.
            var isChanged = role == Role.Target && call.Invocation.Arguments.Count > 1 && call.Invocation.Arguments[0] == argument;
            return isChanged ? Exposure.Used : Exposure.None;
        }

        // Beside a function of the project, a stand-in is only the flow's way of saying that the holder came from outside.
        var isFollowed = call.Callees.Values.Any(callee => callee is not (UnknownObject or InertObject)) && call.Callees.Values.All(callee => callee switch
        {
            LibraryValue => model.Shapes.Covers(argument) || model.Shapes.Reads(value),
            _ => callee is FunctionValue or NativeFunction or BoundFunction or UnknownObject or InertObject,
        });
        return isFollowed ? Exposure.None
            : role == Role.Target && call.Callee.LastName is "isFunction" ? Exposure.Used : Exposure.Unknown;
    }
}
