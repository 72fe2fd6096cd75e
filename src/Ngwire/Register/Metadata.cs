using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Register;

/// <summary><c>exports['@ng'] = { type, name, inject, module };</c></summary>
internal sealed record Metadata(Node Statement, Node? Type, string? Name, string? Module, IReadOnlyList<string>? Inject)
{
    /// <summary>Null if the file has none, or if it is at fault.</summary>
    public static Metadata? Read(Survey survey)
    {
        var file = survey.File;
        var key = survey.Options.MetadataKey;
        var owners = Mentions("exports").Concat(Mentions("module").Select(module => module.Parent!).Where(member => member.StaticKey == "exports"));
        var assignments = owners.Select(owner => owner.Parent!).Where(member => key is not null && member is MemberExpression && member.StaticKey == key)
            .Select(member => member.Parent is AssignmentExpression { Operator: Operator.Assignment } assignment && assignment.Left == member ? assignment : null)
            .OfType<AssignmentExpression>().OrderBy(assignment => assignment.Start).ToList();
        return assignments switch
        {
            [] => null,
            [_, var second, ..] => Refuse(survey, second, "The file has metadata already.", "Keep one: a file registers one export."),
            [{ Parent: ExpressionStatement { Parent: Program or BlockStatement } statement, Right: ObjectExpression literal }] =>
                ReadLiteral(survey, statement, literal),
            [{ Right: ObjectExpression } inner] => Refuse(survey, inner, "The metadata is part of other code.", "Give it a statement of its own."),
            [var only] => NotLiteral(survey, only.Right, "an object literal"),
        };

        IEnumerable<Node> Mentions(string name) => file.Free.GetValueOrDefault(name)?.Reads.Select(read => read.Node) ?? [];
    }

    private static Metadata? ReadLiteral(Survey survey, Node statement, ObjectExpression literal)
    {
        if (literal.Properties.FirstOrDefault(property => property.StaticKey is null) is { } computed)
        {
            return NotLiteral(survey, computed, "a property with a plain key");
        }

        var (type, name, module, inject) = (ValueOf("type"), ValueOf("name"), ValueOf("module"), ValueOf("inject"));
        if (new[] { type, name, module }.FirstOrDefault(value => value is { StringValue: null or "" }) is { } wrong)
        {
            return NotLiteral(survey, wrong, "a string literal that is not empty");
        }

        IReadOnlyList<string>? names = inject switch
        {
            ArrayExpression list => Annotation.StringsIn(list, list.Elements.Count),
            { StringValue: { Length: > 0 } only } => [only],
            _ => null,
        };
        return inject is not null && names is null
            ? NotLiteral(survey, inject, "a string literal or a list of them")
            : new Metadata(statement, type, name?.StringValue, module?.StringValue, names);

        Node? ValueOf(string key) => literal.Find(key)?.Value;
    }

    private static Metadata? NotLiteral(Survey survey, Node at, string expected) =>
        Refuse(survey, at, $"This part of the metadata must be {expected}.", "Write the value out in place: ngwire does not run the code.");

    private static Metadata? Refuse(Survey survey, Node at, string message, string help)
    {
        survey.Fail("invalid-metadata", at.Start, message, help);
        return null;
    }
}
