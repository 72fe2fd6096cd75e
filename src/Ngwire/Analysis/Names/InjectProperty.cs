using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Finds the code that sets a function's <c>$inject</c>.</summary>
internal static class InjectProperty
{
    private const string Key = Annotation.Key;

    /// <summary>Whether nothing but the call of a site mentions the function, so that no search for its list is needed.</summary>
    public static bool IsOnlyAtSite(FunctionValue function) => function.Node is IFunction { Id: null }
        && (function.Node.Parent is ArrayExpression list ? list.Parent : function.Node.Parent) is CallExpression call
        && function.Frame.At(call) is CallCell { IsModelled: false, Callees.Values: [_, ..] callees }
        && callees.All(callee => callee is LibraryValue);

    /// <summary>The function's own; an inherited one is its parent's.</summary>
    public static IReadOnlyList<Annotation> Of(FunctionValue function)
    {
        var mayBeHidden = function.WasDropped || function.Flow.Solver.IsExhausted;
        if (function.Property(Key).Writers.Count == 0 && WriterBehind(function) is { } behind)
        {
            return [Read(behind, function.Frame.File)];
        }

        if (function.Bases.Count == 0 && function.Property(Key).Writers.Count == 0 && !mayBeHidden)
        {
            return [];
        }

        return
        [
            .. function.Bases.Values.OfType<ObjectLiteral>().Prepend<ObjectValue>(function)
                .SelectMany(owner => owner.Property(Key).Writers)
                .Concat(mayBeHidden ? WritersByName(function) : [])
                .Where(writer => writer.Node is not MethodDefinition { Kind: PropertyKind.Method })
                .Where(writer => !IsForAnotherFunction(writer, function.Node))
                .Distinct()
                .Select(writer => Read(writer.Node, writer.Scope.File)),
        ];
    }

    /// <summary>In <c>a.f = function () {}; a.f.$inject = [...]</c>, the flow may know nothing of <c>a</c>.</summary>
    private static MemberExpression? WriterBehind(FunctionValue function)
    {
        if (function.Node.Parent is not AssignmentExpression { Left: MemberExpression path, Parent: ExpressionStatement statement })
        {
            return null;
        }

        var file = function.Frame.File;
        return StatementLists.NextOf(statement) is ExpressionStatement { Expression: AssignmentExpression next }
            && next.Left is MemberExpression { StaticKey: Key } member
            && file.TextOf(member.Object).SequenceEqual(file.TextOf(path)) ? member : null;
    }

    /// <summary>What the syntax alone shows. If a limit hid a list, a minified function would get a wrong one.</summary>
    private static IEnumerable<Placed<Node>> WritersByName(FunctionValue function)
    {
        var node = function.Node;
        Node?[] names = [node.OwnName, (node.Parent as VariableDeclarator)?.Id, (node.Parent as AssignmentExpression)?.Left];
        return names.SelectMany(name => Reference.VariableOf(name)?.Reads ?? [])
            .Where(read => read.Parent is MemberExpression { StaticKey: Key } member && member.IsAssigned())
            .Select(read => new Placed<Node>(read.Parent!, read.Scope))
            .Concat(function.ClassMembers(isStatic: true).Where(member => member.StaticKey == Key)
                .Select(member => new Placed<Node>(member, function.Frame.Scope)));
    }

    private static Annotation Read(Node writer, BoundFile file) => new(file, ListOf(writer) as ArrayExpression, writer);

    private static Node? ListOf(Node writer) => writer switch
    {
        MemberExpression { Parent: AssignmentExpression assignment } => assignment.Right,
        MethodDefinition { Value.Body.Body: [ReturnStatement result] } => result.Argument,
        IProperty property => property.Value,
        CallExpression { Arguments: [_, _, ObjectExpression descriptor] } => descriptor.Find("value")?.Value,
        CallExpression { Arguments: [_, _, var value] } => value,
        _ => null,
    };

    /// <summary>Flow ignores order, but in <c>f = function () {}; f.$inject = [...]</c> only that one function is meant.</summary>
    private static bool IsForAnotherFunction(Placed<Node> writer, Node function)
    {
        if (writer.Node is not MemberExpression { Object: Identifier name })
        {
            return false;
        }

        var latest = Reference.VariableOf(name)!.Writes
            .Where(write => write.Scope == writer.Scope && write.Node.Start < name.Start).MaxBy(write => write.Node.Start);
        var (assigned, statement) = latest?.Parent switch
        {
            VariableDeclarator declarator => (declarator.Init, declarator.Parent),
            AssignmentExpression assignment => (assignment.Right, assignment.Parent),
            _ => default((Node?, Node?)),
        };
        return assigned is IFunction or IClass && assigned != function && statement!.Parent is { } block
            && block is BlockStatement or Program && block.End >= name.End;
    }
}
