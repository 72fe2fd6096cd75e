using Acornima;
using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Annotate;

/// <summary>An expression that names a function right after the statement that creates it, and that has no side effect.</summary>
/// <param name="Path">Such as <c>shop.Cart</c>.</param>
/// <param name="Statement">It lies in a list of statements, so another can follow it.</param>
/// <param name="IsInsideObject">Whether the path leads into an object literal.</param>
internal sealed record Holder(string Path, Node Statement, bool IsInsideObject = false)
{
    public static Holder? Of(Node node, BoundFile file) => node.Parent switch
    {
        _ when node is ClassDeclaration { Id: { } name } => Listed(name.Name, node),
        _ when HasOtherType(node, file) => null,
        VariableDeclarator { Id: Identifier name } declarator when !IsAssignedLater(name, declarator.Parent!) => Listed(name.Name, declarator.Parent!),
        AssignmentExpression { Operator: Operator.Assignment } assignment => OfAssignment(assignment, file),
        ObjectProperty { Kind: PropertyKind.Init, Parent: ObjectExpression literal } property when IsLast(property, literal) =>
            Of(literal, file) is { } outer ? outer with { Path = outer.Path + Access(property, file), IsInsideObject = true } : null,
        MethodDefinition { Kind: PropertyKind.Method, StaticKey: not (null or ['#', ..]) } method =>
            Of(method.Parent!.Parent!, file) is { } type ? type with { Path = type.Path + (method.Static ? "" : ".prototype") + Access(method, file) } : null,
        ReturnStatement { Parent: FunctionBody { Parent: IFunction { Async: false, Generator: false } maker } }
            when FunctionScope.Of(maker).Returned.Count == 1 && ((Node)maker).ImmediateCall() is { } call => Of(call, file),
        _ => null,
    };

    public static bool IsInList(Node statement) => statement.Parent is BlockStatement or Program or SwitchCase;

    /// <summary>TypeScript lets brackets reach a private member.</summary>
    public static string Access(IProperty property, BoundFile file) => property.Key switch
    {
        Identifier name when file.Tree.Types?.Hidden.Contains((Node)property) == true => $"[{StringLiterals.Quote(name.Name, '"')}]",
        Identifier or PrivateIdentifier => $".{file.TextOf(property.Key)}",
        _ => $"[{file.TextOf(property.Key)}]",
    };

    /// <summary>Whether TypeScript may see the value as something that has no <c>$inject</c>, or lacks the members that lead there.</summary>
    private static bool HasOtherType(Node node, BoundFile file) => file.Tree.Types is { } types
        && (types.Of(node, TypeRole.Asserted) is not null
            || (node is not IFunction && (types.Of(node, TypeRole.Declared) is not null || node.Parent is not (VariableDeclarator or ObjectProperty))));

    private static Holder? Listed(string path, Node statement)
    {
        statement = statement.Parent is ExportDeclaration export ? export : statement;
        return IsInList(statement) ? new Holder(path, statement) : null;
    }

    private static Holder? OfAssignment(AssignmentExpression assignment, BoundFile file)
    {
        Node outermost = assignment;
        while (outermost.Parent is AssignmentExpression { Operator: Operator.Assignment })
        {
            outermost = outermost.Parent!;
        }

        var statement = outermost.Parent is VariableDeclarator declarator ? declarator.Parent! : outermost.Parent!;
        return statement is ExpressionStatement or VariableDeclaration && IsPlainPath(assignment.Left, file) && !IsAssignedLater(assignment.Left, statement)
            ? Listed(PathText(assignment.Left, file), statement)
            : Of(assignment, file);
    }

    // Built from its parts, because the text may hold comments and line breaks.
    private static string PathText(Node path, BoundFile file) => path is MemberExpression member
        ? PathText(member.Object, file) + (member.Computed ? $"[{file.TextOf(member.Property)}]" : $".{file.TextOf(member.Property)}")
        : file.TextOf(path).ToString();

    private static bool IsPlainPath(Node node, BoundFile file)
    {
        // A node without text stands for `export =`.
        bool IsAsWritten(Node part) => part.End > part.Start && file.Tree.Types?.Of(part, TypeRole.Asserted) is null;

        for (var length = 0; length < 16 && node is MemberExpression { StaticKey: not null } member && IsAsWritten(node); length++)
        {
            node = member.Object;
        }

        return node is Identifier or ThisExpression && IsAsWritten(node);
    }

    private static bool IsAssignedLater(Node name, Node statement) => name is Identifier && name.UserData is Reference own
        && own.Variable.Writes.Any(write => write.Scope == own.Scope && write.Node.Start > name.Start && write.Node.Start < statement.End);

    private static bool IsLast(ObjectProperty property, ObjectExpression literal) => property.StaticKey is { } key
        && !literal.Properties.Any(other => other.Start > property.Start && (other.StaticKey ?? key) == key);
}
