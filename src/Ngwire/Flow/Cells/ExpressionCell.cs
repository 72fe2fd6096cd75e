using System.Runtime.CompilerServices;
using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>What an expression, or the declaration of a function or class, evaluates to in one frame.</summary>
internal class ExpressionCell(Node node, Frame frame)
    : FrameCell(frame.Flow, node, FrameCells.HashOf(node.Start, node.End)), IWaitingRead
{
    public Node Node => Unsafe.As<Node>(Key);

    public Frame Frame { get; } = frame;

    /// <summary>The function, class, object or array that the node creates.</summary>
    public ObjectValue Created => field ??= LiteralValue.Create(this);

    public override Place Place => new(Frame.File, Node);

    protected override string Name => Node.TypeText;

    protected override void Link()
    {
        switch (Node)
        {
            case Identifier or ThisExpression:
                Include(Frame.Of(Reference.VariableOf(Node)!));
                break;
            case Super:
                var self = Frame.Of(Reference.VariableOf(Node)!);
                Needs(self);
                self.Each(IncludeSuper);
                break;
            case MemberExpression member:
                Members.Read(Frame.At(member.Object), member, Frame, into: this);
                break;
            case ObjectExpression when Namespaces.TryLink(this):
                break;
            case IFunction or IClass or ObjectExpression or ArrayExpression:
                Add(Created);
                break;
            case ConditionalExpression choice:
                Include(Frame.At(choice.Consequent)).Include(Frame.At(choice.Alternate));
                break;
            case LogicalExpression logical:
                // The left of `&&` is the result only when it is falsy.
                Include(logical.Operator == Operator.LogicalAnd ? null : Frame.At(logical.Left)).Include(Frame.At(logical.Right));
                break;
            case SequenceExpression sequence:
                Include(Frame.At(sequence.Expressions[^1]));
                break;
            case AssignmentExpression { Operator: Operator.Assignment } assignment:
                Include(Frame.At(assignment.Right));
                break;
            case AssignmentExpression assignment when TargetCell.StoresRightSide(assignment):
                Include(Frame.At(assignment.Right)).Include(Frame.At(assignment.Left));
                break;
            case AwaitExpression awaited:
                Include(Frame.At(awaited.Argument));
                break;
            case ChainExpression chain:
                Include(Frame.At(chain.Expression));
                break;
            case ImportExpression:
                Include(Flow.Modules.TargetOf(Node)?.Namespace);
                break;
            case NullLiteral or UnaryExpression { Operator: Operator.Void }:
                break;
            default:
                Add(Node.StringValue is { } text ? Flow.String(text) : Primitive.Any);
                break;
        }
    }

    public override void Forward(Value value)
    {
        if (Node.IsFunctionOrClass && Node.OwnName is { } name)
        {
            Frame.Target(name).Build();
        }

        switch (Node.Parent)
        {
            case MemberExpression member when member.Object == Node:
                ForwardToMember(member, (ObjectValue)value);
                break;
            case CallExpression call when value is GlobalObject && !MayWrapScript(call):
                break;
            case CallExpression or NewExpression or Decorator:
                ((CallCell)Frame.At(Node.Parent!)).Receive(Node);
                break;
            case SpreadElement { Parent: CallExpression or NewExpression } spread:
                ((CallCell)Frame.At(spread.Parent!)).Receive(spread);
                break;
            case SpreadElement { Parent: ObjectExpression literal }:
                Frame.At(literal).Created.Bases.Build();
                break;
            case SpreadElement { Parent: ArrayExpression literal }:
                Frame.At(literal).Created.Elements.Build();
                break;
            case ArrayExpression literal:
                Frame.At(literal).Created.Elements.Build();
                break;
            case ObjectProperty property when property.Value == Node:
                Frame.At(property.Parent!).Created.Property(property.StaticKey ?? Keys.Unknown).Build();
                break;
            case ClassProperty member when member.Value == Node:
                FunctionValue.OwnerOf(member, Frame).Property(member.StaticKey ?? Keys.Unknown).Build();
                break;
            case IClass subclass when subclass.SuperClass == Node:
                Frame.Function(Node.Parent!).Bases.Build();
                Frame.Function(Node.Parent!).Instance.Bases.Build();
                break;
            case VariableDeclarator declarator:
                Frame.Target(declarator.Id).Build();
                break;
            case AssignmentExpression assignment when TargetCell.StoresRightSide(assignment):
                Frame.Target(assignment.Left).Build();
                BuildUnlessDropped(assignment);
                break;
            case AssignmentPattern withDefault:
                Frame.Target(withDefault).Build();
                break;
            case ForOfStatement loop:
                Frame.Target(loop.Left is VariableDeclaration declaration ? declaration.Declarations[0].Id : loop.Left).Build();
                break;
            case ReturnStatement:
            case ArrowFunctionExpression:
                Frame.Returns.Build();
                break;
            case ConditionalExpression or LogicalExpression or SequenceExpression or AwaitExpression or ChainExpression:
                BuildUnlessDropped(Node.Parent!);
                break;
            case ExportDefaultDeclaration:
                Flow.Modules.Of(Frame.File).Exports.Property("default").Build();
                break;
        }
    }

    /// <summary>Builds the read of which this is the object.</summary>
    public void BuildRead()
    {
        var member = (MemberExpression)Node.Parent!;
        Frame.At(member).Build();
        if (member.StaticKey is null)
        {
            Frame.At(member.Property).Demand();
        }

        if (member.Parent is CallExpression call && call.Callee == member)
        {
            Frame.At(call).Build();
        }
    }

    /// <summary>A script gets <c>window</c> from its wrapper. Following it into any other call would wake whole libraries.</summary>
    private bool MayWrapScript(CallExpression call) => call.Callee switch
    {
        MemberExpression member => member.StaticKey is "call" or "apply",
        var callee => !Flow.Libraries.OnlyWrapsWindow(callee.LastName),
    };

    private void IncludeSuper(Value self) =>
        Include((Node.Parent is CallExpression ? (self as InstanceValue)?.Constructor : self as ObjectValue)?.Bases);

    private void BuildUnlessDropped(Node expression)
    {
        if (expression.Parent is not ExpressionStatement)
        {
            Frame.At(expression).Build();
        }
    }

    private void ForwardToMember(MemberExpression member, ObjectValue owner)
    {
        if (member.IsAssigned())
        {
            Frame.Target(member).Build();
            owner.NoteMethod((member.Parent as AssignmentExpression)?.Right, Frame);
        }
        else if (Binder.CopiedObject(member.Parent) is not null)
        {
            var copy = (MemberExpression)((AssignmentExpression)member.Parent!).Left;
            Frame.Target(copy).Build();
            Frame.At(copy.Object).Demand();
        }
        else if ((owner is not GlobalObject || member.StaticKey is not null) && !owner.TryDeferRead(member.StaticKey, this))
        {
            BuildRead();
        }
    }
}
