using System.Globalization;
using System.Runtime.CompilerServices;
using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>What is stored into a name, a member or a pattern: by a declaration, an assignment, a loop, a call or an import.</summary>
internal sealed class TargetCell(Node node, Frame frame) : FrameCell(frame.Flow, node, FrameCells.HashOf(node.Start, node.End))
{
    public Node Node => Unsafe.As<Node>(Key);

    public Frame Frame { get; } = frame;

    public override Place Place => new(Frame.File, Node);

    protected override string Name => $"target {Node.LastName ?? Node.TypeText}";

    public static bool StoresRightSide(AssignmentExpression assignment) => assignment.Operator
        is Operator.Assignment or Operator.LogicalOrAssignment or Operator.LogicalAndAssignment or Operator.NullishCoalescingAssignment;

    protected override void Link()
    {
        if (Node is MemberExpression copy && Binder.CopiedObject(Node.Parent) is { } source)
        {
            // Key by key, every property would seem to land under every key.
            ObjectHelpers.Derive(Members.UpTo(FlowLimits.ComputedWriteOwners, Frame.At(copy.Object), Place), Frame.At(source));
            return;
        }

        LinkIncoming();
        switch (Node)
        {
            case Identifier:
                Frame.Of(Reference.VariableOf(Node)!).Include(this);
                break;
            case MemberExpression member:
                Members.Write(Frame.At(member.Object), member, this);
                break;
            case AssignmentPattern withDefault:
                Include(Frame.At(withDefault.Right));
                break;
        }
    }

    public override void Forward(Value value)
    {
        switch (Node)
        {
            case MemberExpression member:
                Frame.At(member.Object).Demand();
                break;
            case AssignmentPattern withDefault:
                Frame.Target(withDefault.Left).Build();
                break;
            case DestructuringPattern or RestElement:
                foreach (var part in Node.ChildNodes)
                {
                    Frame.Target(part is AssignmentProperty property ? property.Value : part).Build();
                }

                break;
        }
    }

    private void LinkIncoming()
    {
        switch (Node.Parent)
        {
            case VariableDeclarator { Init: { } initial }:
                Include(Frame.At(initial));
                break;
            case VariableDeclarator declarator:
                LinkLoop(declarator.Parent!);
                break;
            case ForInStatement or ForOfStatement:
                LinkLoop(Node);
                break;
            case AssignmentExpression assignment:
                _ = StoresRightSide(assignment) ? Include(Frame.At(assignment.Right)) : Add(Primitive.Any);
                break;
            case IFunction function when function.Id != Node:
                LinkParameter(function.Params.IndexOf(Node));
                break;
            case IFunction or IClass:
                Include(Frame.At(Node.Parent!));
                break;
            case AssignmentProperty property:
                Members.Read(Frame.Target(property.Parent!), property, Frame, into: this);
                break;
            case ArrayPattern pattern when Node is not RestElement:
                Members.Read(Frame.Target(pattern), pattern.Elements.IndexOf(Node).ToString(CultureInfo.InvariantCulture), into: this);
                break;
            case DestructuringPattern or AssignmentPattern or RestElement:
                Include(Frame.Target(Node.Parent!));
                break;
            case ImportDeclarationSpecifier specifier:
                Include(Flow.Modules.TargetOf(specifier.Parent!)?.Imported(specifier));
                break;
        }
    }

    private void LinkLoop(Node left)
    {
        if (left.Parent is ForOfStatement loop && loop.Left == left)
        {
            Members.Read(Frame.At(loop.Right), Keys.Element, into: this);
        }
        else if (left.Parent is ForInStatement keys && keys.Left == left)
        {
            Add(Primitive.Any);
        }
    }

    private void LinkParameter(int position)
    {
        if (Node is RestElement)
        {
            Add(Frame.CollectArguments(position));
        }
        else
        {
            Frame.EachCall(this, call => Include(call.Argument(position)));
        }
    }
}
