using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>Names that the syntax alone shows may be provided. They keep a gap in the flow from becoming a false alarm.</summary>
internal sealed class LooseNames
{
    private static readonly string[] WordsForLocals = ["resolv", "local", "input", "inject", "depend"];

    public LooseNames(IEnumerable<BoundFile> files)
    {
        var pending = new Stack<Node>(files.Select(file => file.Tree.Program));
        while (pending.TryPop(out var node))
        {
            Read(node);
            foreach (var child in node.ChildNodes)
            {
                pending.Push(child);
            }
        }
    }

    /// <summary>The keys of every object that could be a <c>resolve</c> or a set of locals.</summary>
    public HashSet<string> Locals { get; } = [];

    /// <summary>The names in calls that look like registrations, whatever their receiver is.</summary>
    public HashSet<string> Registered { get; } = [];

    /// <summary>The names in calls that look like the creation of a module.</summary>
    public HashSet<string> Modules { get; } = [];

    /// <summary>The names that the code tests with <c>has</c>.</summary>
    public HashSet<string> Tested { get; } = [];

    private static bool SuggestsLocals(string? name) =>
        name is not null && Array.Exists(WordsForLocals, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<string> KeysOf(ObjectExpression literal) => literal.Properties.Select(property => property.StaticKey).OfType<string>();

    private void Read(Node node)
    {
        switch (node)
        {
            case ObjectExpression literal when literal.Parent is not ObjectProperty { StaticKey: { } key } || SuggestsLocals(key):
                Locals.UnionWith(KeysOf(literal));
                break;
            case ObjectProperty { StaticKey: "token" or "provide", Value.StringValue: { } token }:
                Locals.Add(token);
                break;
            case AssignmentExpression { Left: MemberExpression { StaticKey: { } key } member } when SuggestsLocals(member.Object.LastName):
                Locals.Add(key);
                break;
            case NewExpression { Callee.LastName: "Resolvable", Arguments: [{ StringValue: { } token }, ..] }:
                Locals.Add(token);
                break;
            case CallExpression { Callee.LastName: "module" } call:
                // ngMock's `module({ name: value })` registers values.
                Registered.UnionWith(call.Arguments.OfType<ObjectExpression>().SelectMany(KeysOf));
                Modules.UnionWith(call.Arguments is [{ StringValue: { } module }, ArrayExpression, ..] ? [module] : []);
                break;
            case CallExpression { Callee.LastName: "has", Arguments: [{ StringValue: { } name }] }:
                Tested.Add(name);
                break;
            case CallExpression { Callee.LastName: { } method, Arguments: [{ StringValue: { } name }, _] }
                when method is "factory" or "service" or "provider" or "value" or "constant" or "store" or "filter" or "directive" or "component":
                Registered.Add(name + Definition.SuffixOf(method));
                break;
            case Decorator { Expression: CallExpression { Callee.LastName: not ("Inject" or "inject"), Arguments: [{ StringValue: { } name }, ..] } }:
                Registered.Add(name);
                break;
        }
    }
}
