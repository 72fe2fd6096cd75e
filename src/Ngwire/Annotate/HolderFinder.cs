using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>Finds the <see cref="Holder"/> of a function or class in one file.</summary>
internal sealed class HolderFinder(BoundFile file)
{
    /// <summary>For each literal, the properties that no later one replaces.</summary>
    private readonly Dictionary<ObjectExpression, HashSet<Node>> lastProperties = [];

    public Holder? Of(Node node) => node.Parent switch
    {
        _ when node is ClassDeclaration { Id: { } name } => Listed(name.Name, node),
        _ when HasOtherType(node) => null,
        VariableDeclarator { Id: Identifier name } declarator when !IsAssignedLater(name, declarator.Parent!) => Listed(name.Name, declarator.Parent!),

        // TypeScript may know the target as `unknown`, or reach it only through `!`.
        AssignmentExpression { Operator: Operator.Assignment } assignment when file.Tree.Types is null => OfAssignment(assignment),
        ObjectProperty { Kind: PropertyKind.Init, Parent: ObjectExpression literal } property =>
            Of(literal) is { } outer && IsLast(property, literal)
                ? outer with { Path = outer.Path + Holder.Access(property, file), IsInsideObject = true }
                : null,
        MethodDefinition { Kind: PropertyKind.Method, StaticKey: not (null or ['#', ..]) } method =>
            Of(method.Parent!.Parent!) is { } type ? type with { Path = type.Path + (method.Static ? "" : ".prototype") + Holder.Access(method, file) } : null,
        ReturnStatement { Parent: FunctionBody { Parent: IFunction { Async: false, Generator: false } maker } }
            when FunctionScope.Of(maker).Returned.Count == 1 && ((Node)maker).ImmediateCall() is { } call => Of(call),
        _ => null,
    };

    /// <summary>Whether TypeScript may see the value as something that has no <c>$inject</c>, or lacks the members that lead there.</summary>
    private bool HasOtherType(Node node) => file.Tree.Types is { } types
        && (types.Of(node, TypeRole.Asserted) is not null || IsWide(types.Of(node, TypeRole.Declared))
            || (node is not IFunction && (types.Of(node, TypeRole.Declared) is not null || node.Parent is not (VariableDeclarator or ObjectProperty))));

    private bool IsWide(Acornima.Range? type) =>
        type is { } written && file.Source.Text.AsSpan(written.Start, written.Length) is "unknown" or "Object" or "object" or "{}";

    private static Holder? Listed(string path, Node statement)
    {
        statement = statement.Parent is ExportDeclaration export ? export : statement;
        return Holder.IsInList(statement) ? new Holder(path, statement) : null;
    }

    private Holder? OfAssignment(AssignmentExpression assignment)
    {
        Node outermost = assignment;
        while (outermost.Parent is AssignmentExpression { Operator: Operator.Assignment })
        {
            outermost = outermost.Parent!;
        }

        var statement = outermost.Parent is VariableDeclarator declarator ? declarator.Parent! : outermost.Parent!;
        for (var link = assignment; ; link = (AssignmentExpression)link.Parent!)
        {
            if (statement is ExpressionStatement or VariableDeclaration && IsPlainPath(link.Left) && !IsAssignedLater(link.Left, statement))
            {
                return Listed(PathText(link.Left), statement);
            }

            if (link == outermost)
            {
                return Of(link);
            }
        }
    }

    // Built from its parts, because the text may hold comments and line breaks.
    private string PathText(Node path) => path is MemberExpression member
        ? PathText(member.Object) + (member.Computed ? $"[{file.TextOf(member.Property)}]" : $".{file.TextOf(member.Property)}")
        : file.TextOf(path).ToString();

    private static bool IsPlainPath(Node node)
    {
        for (var length = 0; length < 16 && node is MemberExpression { StaticKey: not null } member; length++)
        {
            node = member.Object;
        }

        return node is Identifier or ThisExpression;
    }

    private static bool IsAssignedLater(Node name, Node statement) => name is Identifier && name.UserData is Reference own
        && own.Variable.Writes.Any(write => write.Scope == own.Scope && write.Node.Start > name.Start && write.Node.Start < statement.End);

    private bool IsLast(ObjectProperty property, ObjectExpression literal)
    {
        if (!lastProperties.TryGetValue(literal, out var last))
        {
            // A spread or a computed key may replace any property before it.
            lastProperties[literal] = last = [.. literal.Properties.Reverse().TakeWhile(entry => entry.StaticKey is not null).DistinctBy(entry => entry.StaticKey)];
        }

        return last.Contains(property);
    }
}
