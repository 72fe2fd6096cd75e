using System.Text.Json;
using Acornima;
using Acornima.Ast;

namespace Ngwire.Analysis;

/// <summary>Acornima's nodes in ESTree's terms.</summary>
internal static class EsTree
{
    /// <summary>Each value is a node, null, or a list of those.</summary>
    public static (string Key, object? Value)[] ChildrenOf(Node node) => node switch
    {
        Identifier or Literal => [],
        Program program => [("body", program.Body)],
        BlockStatement block => [("body", block.Body)],
        ExpressionStatement statement => [("expression", statement.Expression)],
        MemberExpression member => [("object", member.Object), ("property", member.Property)],
        CallExpression call => [("callee", call.Callee), ("arguments", call.Arguments)],
        NewExpression call => [("callee", call.Callee), ("arguments", call.Arguments)],
        IFunction function => [("id", function.Id), ("params", function.Params), ("body", function.Body)],
        IClass type => [("decorators", type.Decorators), ("id", type.Id), ("superClass", type.SuperClass), ("body", type.Body)],
        ClassBody body => [("body", body.Body)],
        ClassProperty member => [("decorators", member.ChildNodes.OfType<Decorator>()), ("key", member.Key), ("value", member.Value)],
        IProperty property => [("key", property.Key), ("value", property.Value)],
        Decorator decorator => [("expression", decorator.Expression)],
        VariableDeclaration declaration => [("declarations", declaration.Declarations)],
        VariableDeclarator declarator => [("id", declarator.Id), ("init", declarator.Init)],
        ArrayExpression array => [("elements", array.Elements)],
        ArrayPattern array => [("elements", array.Elements)],
        ObjectExpression literal => [("properties", literal.Properties)],
        ObjectPattern pattern => [("properties", pattern.Properties)],
        AssignmentExpression assignment => [("left", assignment.Left), ("right", assignment.Right)],
        AssignmentPattern pattern => [("left", pattern.Left), ("right", pattern.Right)],
        BinaryExpression binary => [("left", binary.Left), ("right", binary.Right)],
        ConditionalExpression choice => [("test", choice.Test), ("consequent", choice.Consequent), ("alternate", choice.Alternate)],
        SequenceExpression sequence => [("expressions", sequence.Expressions)],
        ChainExpression chain => [("expression", chain.Expression)],
        TemplateLiteral template => [("quasis", template.Quasis), ("expressions", template.Expressions)],
        TaggedTemplateExpression tagged => [("tag", tagged.Tag), ("quasi", tagged.Quasi)],
        MetaProperty meta => [("meta", meta.Meta), ("property", meta.Property)],
        UnaryExpression or AwaitExpression or YieldExpression or SpreadElement or RestElement or ReturnStatement or ThrowStatement =>
            [("argument", node.ChildNodes.FirstOrDefault())],
        BreakStatement or ContinueStatement => [("label", node.ChildNodes.FirstOrDefault())],
        LabeledStatement labelled => [("label", labelled.Label), ("body", labelled.Body)],
        IfStatement choice => [("test", choice.Test), ("consequent", choice.Consequent), ("alternate", choice.Alternate)],
        SwitchStatement choice => [("discriminant", choice.Discriminant), ("cases", choice.Cases)],
        SwitchCase branch => [("test", branch.Test), ("consequent", branch.Consequent)],
        ForStatement loop => [("init", loop.Init), ("test", loop.Test), ("update", loop.Update), ("body", loop.Body)],
        ForInStatement loop => [("left", loop.Left), ("right", loop.Right), ("body", loop.Body)],
        ForOfStatement loop => [("left", loop.Left), ("right", loop.Right), ("body", loop.Body)],
        WhileStatement loop => [("test", loop.Test), ("body", loop.Body)],
        DoWhileStatement loop => [("body", loop.Body), ("test", loop.Test)],
        TryStatement attempt => [("block", attempt.Block), ("handler", attempt.Handler), ("finalizer", attempt.Finalizer)],
        CatchClause handler => [("param", handler.Param), ("body", handler.Body)],
        WithStatement with => [("object", with.Object), ("body", with.Body)],
        ImportExpression import => [("source", import.Source), ("options", import.Options)],
        ImportDeclaration import => [("specifiers", import.Specifiers), ("source", import.Source), ("attributes", import.Attributes)],
        ImportSpecifier specifier => [("imported", specifier.Imported), ("local", specifier.Local)],
        ImportDeclarationSpecifier specifier => [("local", specifier.Local)],
        ImportAttribute attribute => [("key", attribute.Key), ("value", attribute.Value)],
        ExportDefaultDeclaration export => [("declaration", export.Declaration)],
        ExportNamedDeclaration export =>
            [("declaration", export.Declaration), ("specifiers", export.Specifiers), ("source", export.Source),
                ("attributes", export.Attributes)],
        ExportAllDeclaration export => [("exported", export.Exported), ("source", export.Source), ("attributes", export.Attributes)],
        ExportSpecifier specifier => [("local", specifier.Local), ("exported", specifier.Exported)],
        _ => [],
    };

    /// <summary>The fields that hold no nodes. A literal's value is left to the reader when JSON cannot hold it.</summary>
    public static void WriteFields(Node node, Utf8JsonWriter json)
    {
        json.WriteString("type", node.TypeText);
        json.WriteNumber("start", node.Start);
        json.WriteNumber("end", node.End);
        foreach (var (key, value) in FieldsOf(node))
        {
            json.WritePropertyName(key);
            WriteValue(value, json);
        }
    }

    /// <summary>The writer's own method would replace half a surrogate pair, which a JavaScript string may hold.</summary>
    public static void WriteText(string text, Utf8JsonWriter json)
    {
        if (text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF'))
        {
            json.WriteRawValue($"\"{string.Concat(text.Select(unit => $"\\u{(int)unit:x4}"))}\"");
        }
        else
        {
            json.WriteStringValue(text);
        }
    }

    private static (string Key, object? Value)[] FieldsOf(Node node) => node switch
    {
        Identifier identifier => [("name", identifier.Name)],
        PrivateIdentifier identifier => [("name", identifier.Name)],
        StringLiteral or BooleanLiteral or NullLiteral or NumericLiteral { Value: <= double.MaxValue } =>
            [("value", ((Literal)node).Value), ("raw", ((Literal)node).Raw)],
        Literal literal => [("raw", literal.Raw)],
        TemplateElement element => [("value", element.Value), ("tail", element.Tail)],
        Program program => [("sourceType", program is Module ? "module" : "script")],
        Directive directive => [("directive", directive.Value)],
        MemberExpression member => [("computed", member.Computed), ("optional", member.Optional)],
        CallExpression call => [("optional", call.Optional)],
        IFunction function => [("async", function.Async), ("generator", function.Generator), ("expression", function.Body is Expression)],
        MethodDefinition method => [("computed", method.Computed), ("static", method.Static), ("kind", Lower(method.Kind))],
        ClassProperty member => [("computed", member.Computed), ("static", member.Static)],
        Property property =>
            [("computed", property.Computed), ("method", property.Method), ("shorthand", property.Shorthand),
                ("kind", Lower(property.Kind))],
        VariableDeclaration declaration =>
            [("kind", declaration.Kind == VariableDeclarationKind.AwaitUsing ? "await using" : Lower(declaration.Kind))],
        AssignmentExpression assignment => [("operator", AssignmentExpression.OperatorToString(assignment.Operator))],
        LogicalExpression logical => [("operator", LogicalExpression.OperatorToString(logical.Operator))],
        BinaryExpression binary => [("operator", NonLogicalBinaryExpression.OperatorToString(binary.Operator))],
        UpdateExpression update => [("operator", UpdateExpression.OperatorToString(update.Operator)), ("prefix", update.Prefix)],
        UnaryExpression unary => [("operator", NonUpdateUnaryExpression.OperatorToString(unary.Operator)), ("prefix", true)],
        YieldExpression yielded => [("delegate", yielded.Delegate)],
        ForOfStatement loop => [("await", loop.Await)],
        _ => [],
    };

    private static string Lower<T>(T kind)
        where T : struct, Enum => kind.ToString().ToLowerInvariant();

    private static void WriteValue(object? value, Utf8JsonWriter json)
    {
        switch (value)
        {
            case string text:
                WriteText(text, json);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case TemplateValue template:
                json.WriteStartObject();
                json.WritePropertyName("raw");
                WriteValue(template.Raw, json);
                json.WritePropertyName("cooked");
                WriteValue(template.Cooked, json);
                json.WriteEndObject();
                break;
            default:
                json.WriteNullValue();
                break;
        }
    }
}
