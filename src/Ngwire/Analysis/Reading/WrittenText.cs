using System.Text;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>Joins the strings of an expression, and keeps their places. The flow does neither.</summary>
internal sealed class WrittenText
{
    private const int MostVariables = 16;

    private readonly StringBuilder text = new();
    private readonly List<(int Offset, Place Literal)> parts = [];
    private readonly Stack<object> pending = [];
    private int variablesLeft = MostVariables;

    /// <summary>Null if no part of the text is written out.</summary>
    public static InlineTemplate? Of(Node expression, BoundFile file)
    {
        var written = new WrittenText();
        written.pending.Push(expression);
        while (written.pending.TryPop(out var next))
        {
            written.Read(next, file);
        }

        return written.parts.Count == 0 ? null : new InlineTemplate(written.text.ToString(), written.parts);
    }

    private static Expression? OnlyValueOf(Node name) => Reference.VariableOf(name) is { IsGlobal: false, FirstWrite: { Next: null } write }
        && write.Parent is VariableDeclarator declarator ? declarator.Init : null;

    /// <param name="item">A node, or the separator of a <c>join</c>.</param>
    /// <param name="file">The node's file.</param>
    private void Read(object item, BoundFile file)
    {
        switch (item)
        {
            case string separator:
                text.Append(separator);
                break;
            case StringLiteral or TemplateElement:
                parts.Add((text.Length, new Place(file, (Node)item)));
                text.Append((item as StringLiteral)?.Value ?? ((TemplateElement)item).Value.Cooked);
                break;
            case TemplateLiteral template:
                Push(template.Quasis.SelectMany((quasi, i) => template.Expressions.Skip(i).Take(1).Prepend<object>(quasi)));
                break;
            case BinaryExpression { Operator: Acornima.Operator.Addition } sum:
                Push([sum.Left, sum.Right]);
                break;
            case CallExpression { Callee: MemberExpression { StaticKey: "join", Object: ArrayExpression list } } call
                when call.Arguments is [{ StringValue: { } separator }]:
                Push(list.Elements.SelectMany(element => (object[])[separator, element ?? (object)""]).Skip(1));
                break;
            case Identifier name when OnlyValueOf(name) is { } value && variablesLeft-- > 0:
                pending.Push(value);
                break;
            default:
                text.Append(InlineTemplate.Hole);
                break;
        }
    }

    private void Push(IEnumerable<object> items)
    {
        foreach (var item in items.Reverse())
        {
            pending.Push(item);
        }
    }
}
