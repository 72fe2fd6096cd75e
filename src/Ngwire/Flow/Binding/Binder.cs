using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.Flow;

/// <summary>Gives each node its parent and each name its variable. It keeps a stack of its own, because call chains nest without limit.</summary>
internal sealed class Binder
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

    /// <summary>Binds the inside of a function, not an arrow, whose surroundings are not yet parsed. The result waits on its body.</summary>
    public static void BindEarly(IFunction function, SourceText source)
    {
        var binder = new Binder(source, new Inventory());
        var block = binder.EnterInside((Node)function, outer: null);
        binder.Walk();
        binder.open.ResolveDeclared();
        function.Body.UserData = new EarlyInside(block, binder.found, binder.open, binder.deepest);
    }

    private void Walk()
    {
        while (pending.TryPop(out var next))
        {
            nesting = next.Nesting;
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
        Visit(member.Object, member, block);
        if (member.Computed)
        {
            Visit(member.Property, member, block);
        }
        else if (member.Object is Identifier or ThisExpression && !TargetCell.IsTarget(member))
        {
            ((Reference)member.Object.UserData!).KeyRead = member.StaticKey;
        }
    }

    private void EnterCall(CallExpression call, BlockScope block)
    {
        var placed = new Placed<CallExpression>(call, block.Function);
        found.Calls.Add(placed);
        (call.Callee is Identifier ? found.NamedCalls : null)?.Add(placed);
        (ModuleGraph.MayLoad(call) ? found.LoaderCalls : null)?.Add(placed);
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

    private void EnterVariables(VariableDeclaration declaration, BlockScope block)
    {
        var home = declaration.Kind == VariableDeclarationKind.Var ? (block.VarBlock, VariableKind.Var) : (block, VariableKind.Lexical);
        foreach (var declarator in declaration.Declarations)
        {
            declarator.UserData = declaration;
            VisitTarget(declarator.Id, declarator, block, home);
            Visit(declarator.Init, declarator, block);
        }
    }

    private void EnterLoop(Node loop, Node left, Node right, Node body, BlockScope outer)
    {
        var block = new BlockScope(outer, outer.Function);
        VisitTarget(left, loop, block, declaration: null);
        Visit(right, loop, outer);
        Visit(body, loop, block);
    }

    private void VisitTarget(Node? target, Node parent, BlockScope block, (BlockScope Block, VariableKind Kind)? declaration)
    {
        switch (target)
        {
            case Identifier name when declaration is var (home, kind):
                Declare(name.Name, kind, home).Attach(Mention(name, parent, block, isWrite: true));
                break;
            case Identifier:
                open.Add(Mention(target, parent, block, isWrite: true));
                break;
            case AssignmentProperty property:
                target.UserData = parent;
                Visit(property.Computed ? property.Key : null, target, block);
                VisitTarget(property.Value, target, block, declaration);
                break;
            case AssignmentPattern withDefault:
                target.UserData = parent;
                VisitTarget(withDefault.Left, target, block, declaration);
                Visit(withDefault.Right, target, block);
                break;
            case DestructuringPattern or RestElement:
                target.UserData = parent;
                var outerNesting = nesting;
                Nest(target);
                foreach (var part in target.ChildNodes)
                {
                    VisitTarget(part, target, block, declaration);
                }

                nesting = outerNesting;
                break;
            default:
                Visit(target, parent, block);
                break;
        }
    }

    private Variable Declare(string name, VariableKind kind, BlockScope home)
    {
        ref var variable = ref home.PlaceOf(name);
        if (variable is null)
        {
            found.Declared.Add(variable = new Variable(name, kind, home.Function));
        }

        return variable;
    }

    private void EnterFunction(Node node, BlockScope outer)
    {
        var function = (IFunction)node;
        outer = DeclareName(node, function.Id, outer, VariableKind.Function);
        var block = function.Body.UserData is EarlyInside early ? TakeIn(early, function, outer) : EnterInside(node, outer);
        block.Function.Parent = node.Parent;
        node.UserData = block.Function;
    }

    private BlockScope TakeIn(EarlyInside early, IFunction function, BlockScope outer)
    {
        Reach(nesting + early.Depth);
        found.Append(early.Found);
        open.Append(early.Open);
        function.Body.UserData = function;
        early.Block.Outer = outer;
        early.Block.Function.Outer = outer.Function;
        return early.Block;
    }

    private BlockScope EnterInside(Node node, BlockScope? outer)
    {
        var function = (IFunction)node;
        var scope = new FunctionScope(node) { Outer = outer?.Function };
        found.Functions.Add(scope);
        if (node is not ArrowFunctionExpression)
        {
            scope.This = new Variable("this", VariableKind.This, scope) { Home = node };
        }

        var block = new BlockScope(outer, scope) { This = scope.This ?? outer!.This };
        foreach (var parameter in function.Params)
        {
            VisitTarget(parameter, node, block, (block, VariableKind.Parameter));
        }

        if (function.Body is Expression result)
        {
            scope.Returned.Add(result);
            Visit(result, node, block);
        }
        else
        {
            function.Body.UserData = node;
            VisitAll(((BlockStatement)function.Body).Body.AsSpan(), function.Body, block);
        }

        return block;
    }

    /// <summary>Returns the block that the definition's inside sees: an expression's name is visible only there.</summary>
    private BlockScope DeclareName(Node definition, Identifier? name, BlockScope block, VariableKind kind)
    {
        if (name is null)
        {
            return block;
        }

        if (definition is Expression)
        {
            (block, kind) = (new BlockScope(block, block.Function), VariableKind.Lexical);
        }

        VisitTarget(name, definition, block, (block, kind));
        if (kind == VariableKind.Function && block != block.VarBlock)
        {
            functionsInBlocks.Add((block, block.Own(name.Name)!));
        }

        return block;
    }

    private void EnterClass(Node node, BlockScope outer)
    {
        var type = (IClass)node;
        found.Classes.Add(new(node, outer.Function));
        var block = DeclareName(node, type.Id, outer, VariableKind.Lexical);
        foreach (var decorator in type.Decorators)
        {
            Visit(decorator, node, outer);
        }

        Visit(type.SuperClass, node, block);
        type.Body.UserData = node;
        foreach (var member in type.Body.Body)
        {
            member.UserData = type.Body;
            var inside = block;
            if (member is not MethodDefinition)
            {
                found.ThisOfMember[member] = new Variable("this", VariableKind.This, block.Function) { Home = member };
                inside = new BlockScope(block, block.Function) { This = found.ThisOfMember[member] };
            }

            foreach (var part in member.ChildNodes)
            {
                if (member is not ClassProperty { Computed: false } named || named.Key != part)
                {
                    Visit(part, member, inside);
                }
            }
        }
    }

    private void EnterImportOrExport(ImportOrExportDeclaration node, BlockScope block)
    {
        found.ImportsAndExports.Add(new(node, block.Function));
        switch (node)
        {
            case ImportDeclaration import:
                foreach (var specifier in import.Specifiers)
                {
                    specifier.UserData = node;
                    VisitTarget(specifier.Local, specifier, block, (block, VariableKind.Import));
                }

                break;
            case ExportDefaultDeclaration export:
                Visit(export.Declaration, node, block);
                break;
            case ExportNamedDeclaration export:
                Visit(export.Declaration, node, block);
                foreach (var specifier in export.Specifiers)
                {
                    specifier.UserData = node;
                    Visit(export.Source is null ? specifier.Local : null, specifier, block);
                }

                break;
        }
    }

    private sealed record EarlyInside(BlockScope Block, Inventory Found, OpenMentions Open, int Depth);
}
