using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.Syntax;

/// <summary>
/// Gives each node its parent and each name its variable. It keeps a stack of its own, because call chains nest without limit.
/// </summary>
internal sealed partial class Binder
{
    private readonly Stack<(Node Node, BlockScope Block, int Nesting)> pending = new(16);
    private readonly List<(BlockScope Block, Variable Function)> functionsInBlocks = [];
    private readonly OpenMentions open = new();
    private readonly SourceText source;
    private readonly Inventory found;
    private int nesting;
    private int deepest;

    private Binder(SourceText source, Inventory found)
    {
        this.source = source;
        this.found = found;
    }

    /// <exception cref="SourceSyntaxException">The code nests too deeply.</exception>
    public static void Bind(BoundFile file)
    {
        var binder = new Binder(file.Source, file);
        file.Tree.Program.UserData = file.TopLevel;
        binder.VisitChildren(file.Tree.Program, file.TopBlock);
        binder.Walk();
        binder.open.ResolveAll(file.Free, file.TopLevel);
    }

    private void Walk()
    {
        while (pending.TryPop(out var next))
        {
            nesting = next.Nesting;
            next.Block.Function.Size++;
            Nest(next.Node);
            Enter(next.Node, next.Block);
        }

        // Sloppy code sees a block's function from outside the block.
        foreach (var (block, function) in functionsInBlocks)
        {
            block.VarBlock.Adopt(function);
        }
    }

    /// <summary>Later passes recurse through these. A fixed limit keeps the answer the same on every thread's stack.</summary>
    private void Nest(Node node)
    {
        if (node.Type is NodeType.ObjectExpression or NodeType.ArrayExpression or NodeType.BlockStatement or NodeType.ObjectPattern
            or NodeType.ArrayPattern or NodeType.FunctionExpression or NodeType.FunctionDeclaration or NodeType.ArrowFunctionExpression)
        {
            Reach(++nesting);
        }
    }

    private void Reach(int depth) =>
        deepest = depth <= SourceSyntaxException.NestingLimit ? Math.Max(deepest, depth) : throw SourceSyntaxException.TooDeep(source);

    private void Visit(Node? node, Node parent, BlockScope block)
    {
        switch (node?.Type)
        {
            case null:
                break;
            case NodeType.Identifier:
                open.Add(Mention(node, parent, block, isWrite: false));
                break;
            case NodeType.ThisExpression or NodeType.Super:
                block.This!.Attach(Mention(node, parent, block, isWrite: false));
                break;
            case NodeType.Literal:
                node.UserData = parent;
                break;
            default:
                node.UserData = parent;
                pending.Push((node, block, nesting));
                break;
        }
    }

    private static Reference Mention(Node node, Node parent, BlockScope block, bool isWrite)
    {
        var reference = new Reference(node, parent, block, isWrite);
        node.UserData = reference;
        return reference;
    }

    /// <summary>For the most common nodes, because the general enumerator of children is slow.</summary>
    private void VisitAll(ReadOnlySpan<Node?> children, Node parent, BlockScope block)
    {
        foreach (var child in children)
        {
            Visit(child, parent, block);
        }
    }

    private void VisitChildren(Node node, BlockScope block)
    {
        foreach (var child in node.ChildNodes)
        {
            Visit(child, node, block);
        }
    }

    private void Enter(Node node, BlockScope block)
    {
        switch (node.Type)
        {
            case NodeType.MemberExpression:
                EnterMember((MemberExpression)node, block);
                break;
            case NodeType.CallExpression:
                EnterCall((CallExpression)node, block);
                break;
            case NodeType.ObjectExpression:
                var literal = (ObjectExpression)node;
                (literal.Properties.Count > 1 ? found.Objects : null)?.Add(new(literal, block.Function));
                VisitAll(literal.Properties.AsSpan(), node, block);
                break;
            case NodeType.BinaryExpression or NodeType.LogicalExpression:
                var operation = (BinaryExpression)node;
                Visit(operation.Left, node, block);
                Visit(operation.Right, node, block);
                break;
            case NodeType.IfStatement:
                var choice = (IfStatement)node;
                VisitAll([choice.Test, choice.Consequent, choice.Alternate], node, block);
                break;
            case NodeType.BlockStatement:
                VisitAll(((BlockStatement)node).Body.AsSpan(), node, new BlockScope(block, block.Function));
                break;
            case NodeType.Property:
                var property = (Property)node;
                Visit(property.Computed ? property.Key : null, node, block);
                Visit(property.Value, node, block);
                break;
            case NodeType.ExpressionStatement:
                var statement = (ExpressionStatement)node;
                if (statement.Expression is StringLiteral)
                {
                    found.StringStatements.Add(new(statement, block.Function));
                }

                Visit(statement.Expression, node, block);
                break;
            case NodeType.AssignmentExpression:
                EnterAssignment((AssignmentExpression)node, block);
                break;
            case NodeType.VariableDeclaration:
                EnterVariables((VariableDeclaration)node, block);
                break;
            case NodeType.ReturnStatement when ((ReturnStatement)node).Argument is { } returned:
                block.Function.Returned.Add(returned);
                Visit(returned, node, block);
                break;
            case NodeType.FunctionDeclaration or NodeType.FunctionExpression or NodeType.ArrowFunctionExpression:
                EnterFunction(node, block);
                break;
            case NodeType.ClassDeclaration or NodeType.ClassExpression:
                EnterClass(node, block);
                break;
            case NodeType.ForStatement or NodeType.SwitchStatement:
                VisitChildren(node, new BlockScope(block, block.Function));
                break;
            case NodeType.ForInStatement:
                var keys = (ForInStatement)node;
                EnterLoop(node, keys.Left, keys.Right, keys.Body, block);
                break;
            case NodeType.ForOfStatement:
                var items = (ForOfStatement)node;
                EnterLoop(node, items.Left, items.Right, items.Body, block);
                break;
            case NodeType.CatchClause:
                var handler = (CatchClause)node;
                var caught = new BlockScope(block, block.Function);
                VisitTarget(handler.Param, node, caught, (caught, VariableKind.Lexical));
                Visit(handler.Body, node, caught);
                break;
            case NodeType.LabeledStatement:
                Visit(((LabeledStatement)node).Body, node, block);
                break;
            case NodeType.BreakStatement or NodeType.ContinueStatement or NodeType.MetaProperty:
                break;
            case NodeType.ImportExpression:
                found.DynamicImports.Add(new((ImportExpression)node, block.Function));
                VisitChildren(node, block);
                break;
            case NodeType.ImportDeclaration or NodeType.ExportAllDeclaration or NodeType.ExportDefaultDeclaration
                or NodeType.ExportNamedDeclaration:
                EnterImportOrExport((ImportOrExportDeclaration)node, block);
                break;
            default:
                VisitChildren(node, block);
                break;
        }
    }

    private void EnterMember(MemberExpression member, BlockScope block)
    {
        found.KeyedParts.Add(member);
        Visit(member.Object, member, block);
        if (member.Computed)
        {
            Visit(member.Property, member, block);
        }
        else if (member.Object is Identifier or ThisExpression && !member.IsAssigned())
        {
            ((Reference)member.Object.UserData!).KeyRead = member.StaticKey;
        }
    }

    private void EnterCall(CallExpression call, BlockScope block)
    {
        var placed = new Placed<CallExpression>(call, block.Function);
        found.Calls.Add(placed);
        (call.Callee is Identifier ? found.NamedCalls : null)?.Add(placed);
        (LoaderSyntax.MayLoad(call) ? found.LoaderCalls : null)?.Add(placed);
        Visit(call.Callee, call, block);
        VisitAll(call.Arguments.AsSpan(), call, block);
    }

    private void EnterAssignment(AssignmentExpression assignment, BlockScope block)
    {
        VisitTarget(assignment.Left, assignment, block, declaration: null);
        Visit(assignment.Right, assignment, block);
        if (CopiedObject(assignment) is not null)
        {
            block.Function.CopiesInto = ((MemberExpression)assignment.Left).Object;
        }
    }

    /// <summary><c>from</c> in <c>to[key] = from[key]</c>.</summary>
    public static Expression? CopiedObject(Node? node) => node is AssignmentExpression
    {
        Operator: Operator.Assignment,
        Left: MemberExpression { Computed: true, Property: Identifier toKey },
        Right: MemberExpression { Computed: true, Property: Identifier fromKey } from,
    }
        && toKey.Name == fromKey.Name ? from.Object : null;
}
