using Acornima;
using Acornima.Ast;
using Ngwire.Annotate;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Register;

/// <summary>Finds the value that a statement gives a name to.</summary>
internal static class Subjects
{
    public const string CommonJsExport = "module.exports";

    /// <summary>What a comment in front of the node speaks of.</summary>
    public static Subject? Behind(Placed<Node> target)
    {
        var node = target.Node;

        // Annotating a file puts `f.$inject = [...]` between its first statement and that statement's comment.
        while (node is ExpressionStatement { Expression: AssignmentExpression { Left.StaticKey: Annotation.Key } }
            && node.Parent!.ChildNodes.FirstOrDefault(sibling => sibling.Start >= node.End) is { } next)
        {
            node = next;
        }

        return Of(node switch
        {
            { Parent: ExportDefaultDeclaration or VariableDeclarator } => node.Parent!,
            { Parent: AssignmentExpression assignment } when assignment.Right == node => StatementOf(assignment),
            _ => node,
        }, target.Scope) is { } subject && Holder.IsInList(subject.Statement) ? subject : null;
    }

    public static Subject? Of(Node node, FunctionScope scope) => node switch
    {
        ExportNamedDeclaration { Declaration: { } declaration } => Of(declaration, scope),
        ExportDefaultDeclaration export => OfDefault(export, scope),
        FunctionDeclaration { Id: { } name } => new Subject(name.Name, node, StatementOf(node), scope),
        ClassDeclaration { Id: { } name } => new Subject(name.Name, node, StatementOf(node), scope),
        VariableDeclaration { Declarations: [{ Init: not null } first, ..] } => Of(first, scope),
        VariableDeclaration { Declarations: [var only] } => Of(only, scope),
        VariableDeclarator { Id: Identifier name, Init: { } value } => new Subject(name.Name, value, StatementOf(node), scope),
        VariableDeclarator { Id: Identifier name } => Reference.VariableOf(name)?.Writes.Select(write => write.Parent?.Parent)
            .OfType<ExpressionStatement>().Where(statement => statement.Parent == node.Parent!.Parent).MinBy(statement => statement.Start)
            is { } assignment ? Of(assignment, scope) : null,
        ExpressionStatement { Expression: AssignmentExpression { Operator: Operator.Assignment } assignment } => OfAssignment(assignment, scope),
        _ => null,
    };

    /// <summary><c>a.b.c</c>, if the node is just that.</summary>
    public static string? PathOf(Node node, int depthLeft = 16) => node switch
    {
        Identifier name => name.Name,
        MemberExpression { StaticKey: { } key } member when depthLeft > 0 && PathOf(member.Object, depthLeft - 1) is { } owner =>
            member.Computed ? $"{owner}[{StringLiterals.Quote(key, '\'')}]" : $"{owner}.{key}",
        _ => null,
    };

    /// <summary><c>user-card</c> becomes <c>userCard</c>.</summary>
    public static string CamelCase(string name) => string.Concat(name.Split('-', StringSplitOptions.RemoveEmptyEntries)
        .Select((word, i) => i == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));

    private static Subject OfDefault(ExportDefaultDeclaration export, FunctionScope scope)
    {
        var value = export.Declaration;
        if (value is Identifier name)
        {
            return new Subject(name.Name, value, export, scope);
        }

        return Of(value, scope) ?? new Subject(UnusedName(scope.File), value, export, scope) { IsAnonymous = true, Name = NameOf(scope.File) };
    }

    private static Subject? OfAssignment(AssignmentExpression assignment, FunctionScope scope)
    {
        List<Node> targets = [];
        Node value = assignment;
        for (; value is AssignmentExpression { Operator: Operator.Assignment } link; value = link.Right)
        {
            targets.Add(link.Left);
        }

        // In `exports = module.exports = f`, only the second is the export.
        var target = targets.Find(candidate => PathOf(candidate) == CommonJsExport) ?? targets[0];
        if (PathOf(target) is not { } path)
        {
            return null;
        }

        var ownName = ((value as IFunction)?.Id ?? (value as IClass)?.Id ?? value as Identifier)?.Name;
        var isWholeFile = path is CommonJsExport or "exports.default";
        return new Subject(path, value, assignment.Parent!, scope) { Name = isWholeFile ? ownName ?? NameOf(scope.File) : target.LastName! };
    }

    private static Node StatementOf(Node node)
    {
        while (node is not Statement || node.Parent is ExportDeclaration)
        {
            node = node.Parent!;
        }

        return node;
    }

    private static string NameOf(BoundFile file) => CamelCase(Path.GetFileName(file.Source.Path).Split('.')[0]);

    private static string UnusedName(BoundFile file)
    {
        // The underscore keeps clear of reserved words, and of the digit that a file's name may start with.
        var name = "_" + string.Concat(NameOf(file).Where(char.IsAsciiLetterOrDigit));
        while (file.Source.Text.Contains(name, StringComparison.Ordinal))
        {
            name += "_";
        }

        return name;
    }
}
