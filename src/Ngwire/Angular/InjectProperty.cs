using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Angular;

/// <summary>Code that sets a function's <c>$inject</c>.</summary>
/// <param name="Writer">An assigned member, a static class member, a property of a copied object, or a call of <c>defineProperty</c>.</param>
/// <param name="File">The file that holds the writer.</param>
internal sealed record InjectProperty(Node Writer, BoundFile File)
{
    public const string Key = "$inject";

    /// <summary>The list, if it is written out in place.</summary>
    public ArrayExpression? List => Writer switch
    {
        MemberExpression { Parent: AssignmentExpression assignment } => assignment.Right,
        MethodDefinition { Value.Body.Body: [ReturnStatement result] } => result.Argument,
        IProperty property => property.Value,
        CallExpression { Arguments: [_, _, ObjectExpression descriptor] } => descriptor.Find("value")?.Value,
        CallExpression { Arguments: [_, _, var value] } => value,
        _ => null,
    } as ArrayExpression;

    public IReadOnlyList<string>? Names => List is null ? null : NamesIn(List, List.Elements.Count);

    /// <summary>The first elements' texts, if all are strings.</summary>
    public static IReadOnlyList<string>? NamesIn(ArrayExpression list, int count)
    {
        var names = list.Elements.Take(count).Select(element => element?.StringValue).OfType<string>().ToList();
        return names.Count == count ? names : null;
    }

    /// <summary>Starts the search. A function that is written straight into a site has no other mention, and needs none.</summary>
    public static void Search(FunctionValue function)
    {
        if (function.Node is IClass || function.Node.Parent is not (ArrayExpression or CallExpression) || !IsOnlyAtSite(function))
        {
            function.Property(Key).Demand();
            function.Watch();
        }
    }

    /// <summary>The function's own; an inherited one is its parent's.</summary>
    public static IReadOnlyList<InjectProperty> Of(FunctionValue function)
    {
        var mayBeHidden = function.IsLostFromSight || function.Flow.Solver.IsExhausted;
        if (function.Property(Key).Writers.Count == 0 && WriterBehind(function) is { } behind)
        {
            return [new InjectProperty(behind, function.Frame.File)];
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
                .Select(writer => new InjectProperty(writer.Node, writer.Scope.File)),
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
        return StatementLists.NextOf(statement) is ExpressionStatement { Expression: AssignmentExpression { Left: MemberExpression { StaticKey: Key } member } }
            && file.TextOf(member.Object).SequenceEqual(file.TextOf(path)) ? member : null;
    }

    /// <summary>What the syntax alone shows. A limit on the flow must not hide a list, or a minified function would get a wrong one.</summary>
    private static IEnumerable<Placed<Node>> WritersByName(FunctionValue function)
    {
        var node = function.Node;
        Node?[] names =
        [
            (node as IFunction)?.Id ?? (node as IClass)?.Id, (node.Parent as VariableDeclarator)?.Id, (node.Parent as AssignmentExpression)?.Left,
        ];
        return names.SelectMany(name => Reference.VariableOf(name)?.Reads ?? [])
            .Where(read => read.Parent is MemberExpression { StaticKey: Key } member && TargetCell.IsTarget(member))
            .Select(read => new Placed<Node>(read.Parent!, read.Scope))
            .Concat(function.ClassMembers(isStatic: true).Where(member => member.StaticKey == Key)
                .Select(member => new Placed<Node>(member, function.Frame.Scope)));
    }

    private static bool IsOnlyAtSite(FunctionValue function) => ((IFunction)function.Node).Id is null
        && (function.Node.Parent is ArrayExpression list ? list.Parent : function.Node.Parent) is CallExpression call
        && function.Frame.At(call) is CallCell { IsModelled: false, Callees.Values: [_, ..] callees } && callees.All(callee => callee is LibraryValue);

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
