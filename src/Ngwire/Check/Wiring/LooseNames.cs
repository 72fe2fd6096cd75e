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
        foreach (var file in files)
        {
            var pending = new Stack<Node>([file.Tree.Program]);
            while (pending.TryPop(out var node))
            {
                Read(node, file);
                foreach (var child in node.ChildNodes)
                {
                    pending.Push(child);
                }
            }
        }
    }

    /// <summary>The keys of every object that could be a <c>resolve</c> or a set of locals.</summary>
    public HashSet<string> Locals { get; } = [];

    /// <summary>The names in calls that look like registrations, whatever their receiver is.</summary>
    public HashSet<string> Registered { get; } = [];

    /// <summary>The files with calls that look like the registration of a service whose name is not written out.</summary>
    public HashSet<BoundFile> FilesWithComputedNames { get; } = [];

    /// <summary>The calls that look like the creation of a module, by its name.</summary>
    public Dictionary<string, List<ModuleDefinition>> Modules { get; } = [];

    /// <summary>The names that the code tests with <c>has</c>.</summary>
    public HashSet<string> Tested { get; } = [];

    private static bool SuggestsLocals(string? name) =>
        name is not null && Array.Exists(WordsForLocals, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<string> KeysOf(ObjectExpression literal) => literal.Properties.Select(property => property.StaticKey).OfType<string>();

    private static bool RegistersService(string method) => method is "factory" or "service" or "provider" or "value" or "constant";

    private void ReadModule(CallExpression call, BoundFile file)
    {
        if (call.Arguments is [{ StringValue: { } name } first, ArrayExpression list, ..])
        {
            var requires = ModuleList.WrittenNames(list, file);
            Modules.TryAdd(name, []);
            Modules[name].Add(new ModuleDefinition(name, new Place(file, first), requires, requires.Count < list.Elements.Count));
        }
    }

    private void Read(Node node, BoundFile file)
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
                ReadModule(call, file);
                break;
            case CallExpression { Callee.LastName: "has", Arguments: [{ StringValue: { } name }] }:
                Tested.Add(name);
                break;
            case CallExpression { Callee.LastName: { } method, Arguments: [{ StringValue: { } name }, _] }
                when RegistersService(method) || method is "store" or "filter" or "directive" or "component":
                Registered.Add(name + Definition.SuffixOf(method));
                break;
            case CallExpression { Callee.LastName: { } method, Arguments: [ObjectExpression map] } when RegistersService(method):
                Registered.UnionWith(KeysOf(map));
                break;
            case CallExpression { Callee: MemberExpression { StaticKey: { } method }, Arguments.Count: 2 } when RegistersService(method):
                FilesWithComputedNames.Add(file);
                break;
            case Decorator { Expression: CallExpression { Callee.LastName: not ("Inject" or "inject"), Arguments: [{ StringValue: { } name }, ..] } }:
                Registered.Add(name);
                break;
        }
    }
}
