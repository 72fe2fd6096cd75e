using Acornima;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>
/// Tells what each place that a value reaches does with it. Only the places that are known to move a value on, or to inject it, are no
/// use; anything that this file does not list is a gap.
/// </summary>
internal sealed class UseRules(AnalysisRun run, GapMap gaps)
{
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
            // A view only lets a method read its siblings through `this`. Those reads are among the function's own holders.
            foreach (var heir in value.Heirs.Where(heir => heir is not HolderView))
            {
                follow(heir, Role.Holder);
            }
        }
    }

    private static Use Lost(Gap gap) => new(UseKind.Lost, gap.Place, gap);

    private Place PlaceOf(Cell cell, ObjectValue value) => SiteGapReader.PlaceOf(cell) ?? cell.Place ?? value.Place ?? run.Flow.AnyPlace;

    private Use? UseAt(Cell cell, ObjectValue value, Role role, Action<ObjectValue, Role> follow)
    {
        switch (cell)
        {
            case PropertyCell { Key: Keys.All } or PropertyCell { Owner: HolderView }:
            case PropertyCell { Key: "prototype" or "constructor" } when role != Role.Target:
                return null;
            case PropertyCell { Owner: ExportsObject or ModuleObject }:
                return new Use(UseKind.Exported, PlaceOf(cell, value));
            case PropertyCell { Owner: GlobalObject or UnknownObject }:
                return new Use(UseKind.Global, PlaceOf(cell, value));
            case PropertyCell property:
                follow(property.Owner, Role.Holder);
                return role == Role.Target && IsSeenByOthers(property) ? new Use(UseKind.Shared, PlaceOf(cell, value)) : null;
            case ReturnCell { Frame: { Call: null, Owner: { } maker } }:
                follow(maker, Role.Maker);
                return role == Role.Target && ReturnsToLibrary(maker) ? new Use(UseKind.Shared, maker.Place) : null;
            case TargetCell { Node: DestructuringPattern } pattern when role == Role.Target:
                return new Use(UseKind.Inspected, pattern.Place);
            case ExpressionCell expression:
                return UseIn(expression, value, role);
            default:
                return null;
        }
    }

    /// <summary>A library, or a template, may call what stands under a key that no site names.</summary>
    private bool IsSeenByOthers(PropertyCell property) => !run.Shapes.Covers(property)
        && (run.Shapes.Reads(property.Owner) || property.Owner is InstanceValue or ServiceValue or LibraryValue);

    private bool ReturnsToLibrary(FunctionValue maker) =>
        run.Injector.Find(maker.Node)?.Arrivals.Exists(arrival => arrival.Slot.Shape.Result is not InjectedShape) == true;

    private Use? UseIn(ExpressionCell cell, ObjectValue value, Role role)
    {
        var parent = cell.Node.Parent is SpreadElement { Parent: CallExpression or NewExpression } rest ? rest.Parent : cell.Node.Parent;
        switch (parent)
        {
            case CallExpression or NewExpression when cell.Frame.At(parent) is CallCell call && call.Callee != cell.Node:
                return UseAsArgument(cell, call, value, role);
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
                return Lost(new Gap(GapReason.UnmodelledSyntax, cell.Place));
        }
    }

    /// <summary>A call that leads to unknown code is among the value's gaps already.</summary>
    private Use? UseAsArgument(ExpressionCell argument, CallCell call, ObjectValue value, Role role)
    {
        var callees = call.Callees.Values;
        if (!call.IsModelled && callees.Any(callee => callee is LibraryValue))
        {
            return run.Shapes.Covers(argument) || run.Shapes.Reads(value) ? null : new Use(UseKind.Shared, argument.Place);
        }

        var isInspected = call.IsModelled || callees.Any(callee => callee is NativeFunction)
            ? !run.Flow.KeptArguments.Contains(argument)
            : call.Callee.LastName is "isFunction";
        return role == Role.Target && isInspected ? new Use(UseKind.Inspected, argument.Place) : null;
    }
}
