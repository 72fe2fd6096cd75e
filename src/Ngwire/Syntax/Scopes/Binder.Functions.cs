using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.Syntax;

// Functions and classes.
internal sealed partial class Binder
{
    /// <summary>
    /// Binds the inside of a function, not an arrow, whose surroundings are not yet parsed. The result waits on its body.
    /// </summary>
    public static void BindEarly(IFunction function, SourceText source)
    {
        var binder = new Binder(source, new Inventory());
        var block = binder.EnterInside((Node)function, outer: null);
        binder.Walk();
        binder.open.ResolveDeclared();
        function.Body.UserData = new EarlyInside(block, binder.found, binder.open, binder.deepest);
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

    private sealed record EarlyInside(BlockScope Block, Inventory Found, OpenMentions Open, int Depth);
}
