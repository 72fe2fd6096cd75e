using Acornima;
using Acornima.Ast;

namespace Ngwire.TypeScript;

internal sealed partial class TypeScriptParser
{
    /// <summary>The offsets of each <c>{ a = 1 }</c> that has not yet turned out to be a pattern.</summary>
    private readonly List<int> looseInitializers = [];

    private Node ParseBinding()
    {
        GuardStack();
        var (start, first) = (Start, items.Count);
        var close = At("[") ? "]" : At("{") ? "}" : null;
        if (close is null)
        {
            return ParseBindingName();
        }

        Next();
        while (IsBefore(close))
        {
            var itemStart = Start;
            items.Add(Eat("...") ? new RestElement(ParseBinding()) { Range = From(itemStart) }
                : close == "}" ? ParseBindingProperty()
                : At(",") ? null : ParseDefault(itemStart, ParseBinding()));
            ExpectCommaBefore(close);
        }

        Expect(close);
        return close == "]" ? new ArrayPattern(TakeList<Node?>(first)) { Range = From(start) } : new ObjectPattern(TakeList<Node>(first)) { Range = From(start) };
    }

    private Identifier ParseBindingName()
    {
        var name = ParseIdentifier();
        names.Own(name.Name);
        return name;
    }

    private AssignmentProperty ParseBindingProperty()
    {
        var start = Start;
        if (IsIdentifier(Token) && Peek().Text != ":")
        {
            var name = ParseBindingName();
            var twin = new Identifier(name.Name) { Range = name.Range };
            return new AssignmentProperty(twin, ParseDefault(start, name), computed: false, shorthand: true) { Range = From(start) };
        }

        var key = ParseKey(out var isComputed);
        Expect(":");
        return new AssignmentProperty(key, ParseDefault(Start, ParseBinding()), isComputed, shorthand: false) { Range = From(start) };
    }

    private Node ParseDefault(int start, Node target) => Eat("=") ? new AssignmentPattern(target, ParseAssignment()) { Range = From(start) } : target;

    /// <summary>Rereads an expression as the left side of an assignment.</summary>
    private Node ToTarget(Node node)
    {
        GuardStack();
        switch (node)
        {
            case Identifier name:
                names.Own(name.Name);
                return node;
            case MemberExpression or ChainExpression:
                return node;
            case ArrayExpression array:
                return new ArrayPattern(NodeList.From(array.Elements.Select(element => element is null ? null : ToTargetPart(element)))) { Range = node.Range };
            case ObjectExpression literal:
                return new ObjectPattern(NodeList.From(literal.Properties.Select(ToTargetPart))) { Range = node.Range };
            default:
                scanner.Fail(node.Start, "This cannot be assigned to");
                return node;
        }
    }

    private Node ToTargetPart(Node node)
    {
        switch (node)
        {
            case SpreadElement spread:
                return new RestElement(ToTarget(spread.Argument)) { Range = node.Range };
            case ObjectProperty property:
                return new AssignmentProperty(property.Key, ToTargetPart(property.Value), property.Computed, property.Shorthand) { Range = node.Range };
            case AssignmentExpression { Operator: Operator.Assignment } assignment:
                return new AssignmentPattern(assignment.Left, assignment.Right) { Range = node.Range };
            case AssignmentPattern:
                looseInitializers.Remove(node.Start);
                return node;
            default:
                return ToTarget(node);
        }
    }
}
