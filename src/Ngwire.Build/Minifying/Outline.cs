using System.Globalization;
using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>One step of an outline.</summary>
/// <param name="Type">The kind of node; <see cref="NodeType.Unknown"/> for a boundary or a gap.</param>
/// <param name="Detail">What else tells two such nodes apart.</param>
/// <param name="Node">Where it stands, if anywhere.</param>
internal readonly record struct Mark(NodeType Type, string? Detail, Node? Node);

/// <summary>
/// What a program means, as a flat list without layout, local names, needless braces and other matters of spelling. A local variable is
/// known by when it first appears, so two programs have one outline only if every name in them resolves alike.
/// </summary>
internal sealed class Outline
{
    private static readonly Mark Boundary = new(NodeType.Unknown, "end", null);
    private static readonly Mark Gap = new(NodeType.Unknown, "gap", null);

    private readonly Dictionary<Variable, string> numbers = [];
    private readonly HashSet<Variable> globals;

    public Outline(BoundFile file)
    {
        globals = [.. file.TopBlock.Variables, .. file.Free.Values];

        // Nodes still to read, and marks that wait for them. A long chain of `+` is deeper than the call stack.
        var pending = new Stack<(object Item, int Depth)>([(file.Tree.Program, 0)]);
        List<object?> parts = [];
        while (pending.TryPop(out var next))
        {
            if (next.Item is Mark mark)
            {
                Marks.Add(mark);
                continue;
            }

            Depth = Math.Max(Depth, next.Depth);
            parts.Clear();
            parts.AddRange(PartsOf((Node)next.Item));
            for (var i = parts.Count - 1; i >= 0; i--)
            {
                pending.Push((parts[i] ?? Gap, next.Depth + 1));
            }
        }
    }

    public List<Mark> Marks { get; } = [];

    public int Depth { get; }

    /// <summary>Each local variable, and all that mentions or declares it.</summary>
    public Dictionary<Variable, List<Identifier>> Locals { get; } = [];

    /// <summary>The offset in this program near which the other one departs from it; null if it never does.</summary>
    public int? FirstDifferenceFrom(Outline other)
    {
        var offset = 0;
        for (var i = 0; i < Marks.Count; i++)
        {
            offset = Marks[i].Node?.Start ?? offset;
            if (i == other.Marks.Count || Marks[i].Type != other.Marks[i].Type || Marks[i].Detail != other.Marks[i].Detail)
            {
                return offset;
            }
        }

        return Marks.Count == other.Marks.Count ? null : offset;
    }

    private static Mark MarkOf(Node node, string? detail = null) => new(node.Type, detail, node);

    private static object KeyOf(Node key, bool computed) =>
        NodeFacts.KeyOf(key, computed) is { } name ? new Mark(NodeType.Identifier, (key is PrivateIdentifier ? "" : ".") + name, key) : key;

    private static string? DetailOf(Node node) => node switch
    {
        StringLiteral text => "'" + text.Value,
        NumericLiteral number => number.Value.ToString("R", CultureInfo.InvariantCulture),
        Literal literal => literal.Raw,
        TemplateElement element => element.Parent?.Parent is TaggedTemplateExpression || element.Value.Cooked is null ? element.Value.Raw : element.Value.Cooked,
        UpdateExpression update => $"{(int)update.Operator} {update.Prefix}",
        UnaryExpression unary => $"{(int)unary.Operator}",
        BinaryExpression binary => $"{(int)binary.Operator}",
        AssignmentExpression assignment => $"{(int)assignment.Operator}",
        CallExpression call => call.Optional ? "?." : null,
        YieldExpression yielding => yielding.Delegate ? "*" : null,
        ForOfStatement loop => loop.Await ? "await" : null,
        VariableDeclarator declarator => $"{(int)((VariableDeclaration)declarator.Parent!).Kind}",
        IClass type => $"{type.Id is null} {type.SuperClass is null}",
        Program program => $"{program.Strict}",
        _ => null,
    };

    private IEnumerable<object?> PartsOf(Node node) => node switch
    {
        Identifier name => [MarkOf(node, NameOf(name))],
        PrivateIdentifier name => [MarkOf(node, name.Name)],
        Literal or ThisExpression => [MarkOf(node, DetailOf(node))],

        // A function's mark says whether it is strict.
        EmptyStatement or Directive { Value: "use strict" } => [],
        NestedBlockStatement or FunctionBody or VariableDeclaration => node.ChildNodes,
        IFunction function => PartsOf(function),
        MemberExpression member => [MarkOf(node, member.Optional ? "?." : null), member.Object, KeyOf(member.Property, member.Computed)],
        IProperty property => PartsOf(property),
        IfStatement choice => [MarkOf(node), choice.Test, choice.Consequent, Boundary, .. choice.Alternate is null ? [] : (object[])[choice.Alternate], Boundary],
        ForStatement loop => [MarkOf(node), loop.Init, Boundary, loop.Test, loop.Update, loop.Body, Boundary],
        TryStatement attempt => [MarkOf(node), attempt.Block, Boundary, attempt.Handler, .. attempt.Finalizer is null ? [] : (object[])[attempt.Finalizer], Boundary],
        SwitchCase entry => [MarkOf(node), entry.Test, .. entry.Consequent, Boundary],
        ArrayExpression list => [MarkOf(node), .. list.Elements, Boundary],
        ArrayPattern list => [MarkOf(node), .. list.Elements, Boundary],
        _ => [MarkOf(node, DetailOf(node)), .. node.ChildNodes, Boundary],
    };

    private static IEnumerable<object?> PartsOf(IProperty property)
    {
        // Only `__proto__: value` sets the prototype, so that key's form matters.
        var form = property switch
        {
            ObjectProperty entry => $"{entry.Method} {entry.StaticKey == "__proto__" && (entry.Shorthand || entry.Computed)}",
            ClassProperty member => $"{member.Static}",
            _ => "",
        };
        return [MarkOf((Node)property, $"{(int)property.Kind} {form}"), KeyOf(property.Key, property.Computed), property.Value];
    }

    private static IEnumerable<object?> PartsOf(IFunction function)
    {
        var isStrict = function.Body is FunctionBody { Strict: true };
        object?[] body = function.Body is FunctionBody ? [function.Body] : [new Mark(NodeType.ReturnStatement, null, function.Body), function.Body, Boundary];
        var strictness = function is ArrowFunctionExpression && !function.Body.ChildNodes.OfType<Directive>().Any() ? "" : $"{isStrict}";
        return [MarkOf((Node)function, $"{function.Async} {function.Generator} {strictness}"), function.Id, .. function.Params, Boundary, .. body, Boundary];
    }

    private string NameOf(Identifier name)
    {
        if (Reference.VariableOf(name) is not { Kind: not VariableKind.Arguments } variable || globals.Contains(variable))
        {
            return name.Name;
        }

        if (Locals.TryAdd(variable, []))
        {
            numbers[variable] = numbers.Count.ToString(CultureInfo.InvariantCulture);
        }

        Locals[variable].Add(name);
        return numbers[variable];
    }
}
