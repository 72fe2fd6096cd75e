using Acornima;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>
/// Tells what each place that a value reaches does with it. Only the places that are known to move a value on, or to inject it, are no
/// use; anything that this file does not list is a gap.
/// </summary>
internal sealed class UseRules(AnalysisRun run, GapMap gaps)
{
    private readonly Dictionary<Variable, List<Reference>> methodCalls = [];

    /// <param name="value">A watched value.</param>
    /// <param name="role">What it is to the function in question.</param>
    /// <param name="found">Gets its own uses.</param>
    /// <param name="follow">Gets the values that hold or return it.</param>
    public void Visit(ObjectValue value, Role role, Action<Use> found, Action<ObjectValue, Role> follow)
    {
        foreach (var gap in gaps.Of(value))
        {
            found(Lost(gap));
        }

        foreach (var cell in value.Holders)
        {
            if (UseAt(cell, value, role, follow) is { } use)
            {
                found(use);
            }
        }

        if (role == Role.Target)
        {
            foreach (var callback in ((FunctionValue)value).Calls.ToArray().Where(call => call.IsCallback))
            {
                found(new Use(UseKind.Called, callback.Place));
            }
        }
        else if (role == Role.Holder)
        {
            VisitHolder(value, found, follow);
        }
    }

    private static Use Lost(Gap gap) => new(UseKind.Lost, gap.Place, gap);

    private static Use Lost(GapReason reason, Place place, string? subject = null) => Lost(new Gap(reason, place, subject));

    /// <summary>
    /// It only shows the keys of other objects to code that reads them, and those reads are among the function's own holders. What else
    /// becomes of it says nothing, or each <c>this</c> and each <c>$state.current</c> that is passed on would be a use.
    /// </summary>
    private static bool IsMirror(ObjectValue value) => value is HolderView or DefinitionStore;

    /// <summary>A method that is defined elsewhere may use <c>this</c> in ways that the flow has not looked at.</summary>
    private static Use? CallOfUnseenMethod(Node mention, BoundFile file, ObjectValue holder) =>
        holder is ObjectLiteral literal && mention.Parent is MemberExpression { StaticKey: { } key, Parent: CallExpression call } method
        && call.Callee == method && key != "hasOwnProperty" && literal.Syntax.Find(key)?.Value is not IFunction
            ? Lost(GapReason.UnknownCall, new Place(file, call), key)
            : null;

    private Place PlaceOf(Cell cell, ObjectValue value) => SiteGapReader.PlaceOf(cell) ?? cell.Place ?? value.Place ?? run.Flow.AnyPlace;

    private void VisitHolder(ObjectValue holder, Action<Use> found, Action<ObjectValue, Role> follow)
    {
        foreach (var heir in holder.Heirs.Where(heir => !IsMirror(heir)))
        {
            follow(heir, Role.Holder);
        }

        if (holder is InstanceValue { Constructor: var constructor })
        {
            follow(constructor, Role.Maker);
            if (run.Injector.Find(constructor.Node) is not null && !run.Shapes.Reads(holder))
            {
                found(new Use(UseKind.Shared, constructor.Place));
            }
        }
    }

    private Use? UseAt(Cell cell, ObjectValue value, Role role, Action<ObjectValue, Role> follow)
    {
        switch (cell)
        {
            case PropertyCell property when property.Key == Keys.All || IsMirror(property.Owner):
            case PropertyCell { Key: "prototype" or "constructor" } when role != Role.Target:
                return null;
            case PropertyCell { Owner: ExportsObject or ModuleObject }:
                return new Use(UseKind.Exported, PlaceOf(cell, value));
            case PropertyCell { Owner: GlobalObject or UnknownObject }:
                return new Use(UseKind.Global, PlaceOf(cell, value));
            case PropertyCell property:
                follow(property.Owner, Role.Holder);
                return UseAsProperty(property, value, role);
            case ReturnCell { Frame: { Call: null, Owner: { } maker } }:
                follow(maker, Role.Maker);
                return maker.Node is IFunction { Async: true } or IFunction { Generator: true } ? Lost(GapReason.Promise, maker.Place)
                    : BecomesService(maker, role) ? new Use(UseKind.Shared, maker.Place)
                    : null;
            case TargetCell { Node: DestructuringPattern } pattern when role == Role.Target:
                return new Use(UseKind.Inspected, pattern.Place);
            case TargetCell { Node: MemberExpression member } target:
                return MayBeUnknown(target.Frame.At(member.Object)) ? Lost(GapReason.UnknownOwner, target.Place) : null;
            case VariableCell { Variable: var variable } when role == Role.Holder && value is ObjectLiteral:
                return MethodCallsOn(variable).Select(read => CallOfUnseenMethod(read.Node, read.Scope.File, value))
                    .FirstOrDefault(use => use is not null);
            case ExpressionCell expression:
                return CallOfUnseenMethod(expression.Node, expression.Frame.File, value) ?? UseIn(expression, value, role);
            default:
                return null;
        }
    }

    private List<Reference> MethodCallsOn(Variable variable) => methodCalls.GetValueOrDefault(variable)
        ?? (methodCalls[variable] = [.. variable.Reads.Where(read => read.Parent is MemberExpression { IsCallee: true })]);

    private bool MayBeUnknown(Cell owners) =>
        gaps.Of(owners) is not null || owners.HoldsOnly(owner => owner is not ObjectValue or InertObject);

    private Use? UseAsProperty(PropertyCell property, ObjectValue value, Role role)
    {
        // A read of a named key does not look among these.
        if (property is { Key: Keys.Unknown, Owner: not (IArray or KeyedCollection) })
        {
            return Lost(GapReason.UnknownKey, PlaceOf(property, value));
        }

        if (run.Shapes.Covers(property))
        {
            return null;
        }

        var isOption = property.Owner is LibraryValue || (run.Shapes.Reads(property.Owner) && property.Owner is not InstanceValue);

        // An object in a function's place, such as a state parameter's settings, has no keys but those that its row knows.
        var mayBeInjected = !KnownNames.PlainOptions.Contains(property.Key) && !run.Shapes.StandsForFunction(property.Owner);
        return isOption && mayBeInjected ? Lost(GapReason.Library, PlaceOf(property, value))
            : isOption || property.Owner is ServiceValue || (property.Owner is InstanceValue && role == Role.Target)
                ? new Use(UseKind.Shared, PlaceOf(property, value))
                : null;
    }

    /// <summary>Whether the injector gets the result, and no row says what becomes of it. A marker tells less than a site.</summary>
    private bool BecomesService(FunctionValue maker, Role role) =>
        run.Injector.Find(maker.Node)?.Arrivals is { } arrivals
        && (arrivals.FindAll(arrival => arrival.Slot.Origin is SiteMatch) is [_, ..] atSites ? atSites : arrivals)
            .Exists(arrival => role == Role.Target ? arrival.Slot.Shape.Result is not InjectedShape : arrival.Slot.Shape.Result is null);

    private Use? UseIn(ExpressionCell cell, ObjectValue value, Role role)
    {
        var parent = cell.Node.Parent is SpreadElement { Parent: CallExpression or NewExpression } rest ? rest.Parent : cell.Node.Parent;
        switch (parent)
        {
            case CallExpression or NewExpression when cell.Frame.At(parent) is CallCell call && call.Callee != cell.Node:
                return UseAsArgument(cell, call, value, role);
            case CallExpression when cell.Node is Super:
                return null; // The `extends` is a use already, and does not say that nothing injects the class.
            case CallExpression or NewExpression or Decorator:
            case MemberExpression { StaticKey: "call" or "apply" }:
                return role == Role.Target ? new Use(UseKind.Called, cell.Place) : null;
            case MemberExpression or IClass or SpreadElement or NonLogicalBinaryExpression or ForInStatement or ForOfStatement
                or SwitchStatement or UnaryExpression { Operator: not Operator.LogicalNot }
                or TemplateLiteral { Parent: not TaggedTemplateExpression }:
                return role == Role.Target ? new Use(UseKind.Inspected, cell.Place) : null;
            case VariableDeclarator or AssignmentExpression or AssignmentPattern or IProperty or ArrayExpression or ArrowFunctionExpression
                or ConditionalExpression or LogicalExpression or SequenceExpression or AwaitExpression or ChainExpression
                or UnaryExpression or ExportSpecifier or Program or SwitchCase or (Statement and not (ThrowStatement or WithStatement)):
                return null;
            default:
                return Lost(GapReason.UnmodelledSyntax, cell.Place);
        }
    }

    /// <summary>A call that leads to unknown code is among the value's gaps already.</summary>
    private Use? UseAsArgument(ExpressionCell argument, CallCell call, ObjectValue value, Role role)
    {
        var callees = call.Callees.Values;
        if (!call.IsModelled && callees.Any(callee => callee is LibraryValue))
        {
            var isService = callees.Any(callee => callee is LibraryValue { Path: "module.value" or "module.constant" or "$provide.value" });
            return run.Shapes.Covers(argument) || (value is IArray && argument.Node.Parent != call.Node) ? null
                : isService ? new Use(UseKind.Shared, argument.Place)
                : Lost(GapReason.Library, argument.Place);
        }

        var isInspected = call.IsModelled || callees.Any(callee => callee is NativeFunction)
            ? !run.Flow.KeptArguments.Contains(argument)
            : call.Callee.LastName is "isFunction";
        return role == Role.Target && isInspected ? new Use(UseKind.Inspected, argument.Place) : null;
    }
}
