using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Finds <c>ngInject</c> and <c>ngNoInject</c> as comments, as directives and as calls, and the marker parameter.</summary>
internal static class MarkerFinder
{
    public const string Inject = "ngInject";
    public const string NoInject = "ngNoInject";

    public static IEnumerable<Marker> In(BoundFile file)
    {
        return HasTagWord(file.Source.Text)
            ? [.. Comments(file), .. Directives(file), .. Calls(file), .. Parameters(file)]
            : Parameters(file);
    }

    // One search serves both words.
    private static bool HasTagWord(ReadOnlySpan<char> text)
    {
        const string Ending = "Inject";
        while (text.IndexOf(Ending, StringComparison.Ordinal) is >= 0 and var at)
        {
            var read = text[..(at + Ending.Length)];
            if (read.EndsWith(Inject) || read.EndsWith(NoInject))
            {
                return true;
            }

            text = text[read.Length..];
        }

        return false;
    }

    private static IEnumerable<Marker> Comments(BoundFile file) =>
        from found in CommentTargets.Find(file, comment => HasTag(comment, Inject) || HasTag(comment, NoInject))
        let suppresses = HasTag(file.Source.Text.AsSpan(found.Comment.Start, found.Comment.Length), NoInject)
        from target in Meant(found.Target.Node, suppresses)
        from value in Spread(target.Node)
        let scope = target.Node == found.Target.Scope.Definition ? found.Target.Scope.Outer! : found.Target.Scope
        let style = value == target.Node ? target.Style : MarkerStyle.Inline
        select new Marker(value, scope, style) { WrittenAt = found.Comment.Start, IsComment = true, Suppresses = suppresses };

    // Compilers put assignments before a constructor's directive, so it counts anywhere in the body.
    private static IEnumerable<Marker> Directives(BoundFile file) =>
        from statement in file.StringStatements
        where statement.Node.Expression.StringValue is Inject or NoInject && statement.Node.Parent is FunctionBody
        select new Marker(statement.Scope.Definition, statement.Scope.Outer!, StyleInside(statement.Scope))
        {
            WrittenAt = statement.Node.Start,
            Suppresses = statement.Node.Expression.StringValue == NoInject,
        };

    private static IEnumerable<Marker> Parameters(BoundFile file) =>
        from scope in MarkerParameter.FunctionsIn(file)
        select new Marker(scope.Definition, scope.Outer!, StyleInside(scope));

    private static MarkerStyle StyleInside(FunctionScope function) =>
        function.Definition.Parent is VariableDeclarator ? MarkerStyle.Statement : MarkerStyle.Inline;

    private static IEnumerable<Marker> Calls(BoundFile file) =>
        from call in file.NamedCalls
        where call.Node is { Callee: Identifier { Name: Inject or NoInject }, Arguments.Count: 1 }
        from value in Spread(call.Node.Arguments[0])
        select new Marker(value, call.Scope, MarkerStyle.Inline)
        {
            WrittenAt = call.Node.Start,
            Suppresses = call.Node.Callee.LastName == NoInject,
        };

    /// <summary>Whether a line that starts with a tag has this one. Prose that mentions it does not count.</summary>
    private static bool HasTag(ReadOnlySpan<char> comment, string name)
    {
        if (!comment.Contains(name, StringComparison.Ordinal))
        {
            return false;
        }

        foreach (var line in comment.EnumerateLines())
        {
            var tags = line.TrimStart("/*!# \t");
            if (tags.StartsWith('@') && tags.IndexOf("@" + name, StringComparison.Ordinal) is >= 0 and var at
                && tags[(at + 1 + name.Length)..] is [] or [not (>= 'a' and <= 'z' or >= 'A' and <= 'Z'), ..])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The expressions or declarations that a comment in front of the node means.</summary>
    public static IEnumerable<(Node Node, MarkerStyle Style)> Meant(Node? node, bool suppresses) => node switch
    {
        ExportNamedDeclaration export => Meant(export.Declaration, suppresses),
        ExportDefaultDeclaration export => [(export.Declaration, MarkerStyle.Statement)],
        VariableDeclaration declaration => Meant(declaration.Declarations[0], suppresses),
        VariableDeclarator { Init: { } value } => [(value, MarkerStyle.Statement)],
        ExpressionStatement { Expression: AssignmentExpression { Left.StaticKey: Annotation.Key } } =>
            Meant(StatementLists.NextOf(node), suppresses),
        ExpressionStatement { Expression: AssignmentExpression assignment } => [(assignment.Right, MarkerStyle.Statement)],
        ExpressionStatement { Expression: CallExpression call } when suppresses =>
            call.Arguments.Select(argument => ((Node)argument, MarkerStyle.Inline)),
        AssignmentExpression assignment => [(assignment.Right, MarkerStyle.Statement)],
        ReturnStatement { Argument: { } value } => [(value, MarkerStyle.Inline)],
        ClassProperty { StaticKey: Annotation.Key } or MethodDefinition { Kind: PropertyKind.Constructor } =>
            [(node.Parent!.Parent!, MarkerStyle.Statement)],
        IProperty { Value: Expression value } => [(value, MarkerStyle.Inline)],
        Decorator => Meant(node.Parent, suppresses),
        Identifier { UserData: Reference { IsWrite: true }, Parent: IFunction or IClass } =>
            [(DefinitionOf(node.Parent!), MarkerStyle.Statement)],
        Expression => [(node, MarkerStyle.Inline)],
        IFunction or IClass => [(node, MarkerStyle.Statement)],
        _ => [],
    };

    private static Node DefinitionOf(Node node) => (node.UserData as FunctionScope)?.Definition ?? node;

    /// <summary>A marker on an object literal means its values, also those of the literals in it.</summary>
    private static IEnumerable<Node> Spread(Node node) => node is ObjectExpression literal
        ? literal.Properties.OfType<ObjectProperty>().Where(property => property.Kind == PropertyKind.Init)
            .SelectMany(property => Spread(property.Value))
        : node is SpreadElement ? [] : [node];
}
