using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>Names that the syntax alone shows may be provided. They keep a gap in the flow from becoming a false alarm.</summary>
internal sealed class LooseNames
{
    private static readonly string[] WordsForLocals = ["resolv", "local", "input", "inject", "depend"];

    public LooseNames(IEnumerable<BoundFile> files)
    {
        foreach (var file in files)
        {
            ReadRegistrations(file);
            var pending = new Stack<Node>([file.Tree.Program]);
            while (pending.TryPop(out var node))
            {
                Read(node);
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

    private static IEnumerable<string> KeysOf(ObjectExpression literal) =>
        literal.Properties.Select(property => property.StaticKey).OfType<string>();

    private void ReadRegistrations(BoundFile file)
    {
        foreach (var module in RegistrationCalls.ModulesIn(file))
        {
            Modules.TryAdd(module.Name!, []);
            Modules[module.Name!].Add(module);
        }

        foreach (var call in RegistrationCalls.In(file))
        {
            var isService = call.Method is "factory" or "service" or "provider" or "value" or "constant";
            switch (call.Node.Arguments)
            {
                case [{ StringValue: not null }, _] when isService || call.Method is "store" or "filter" or "directive" or "component":
                case [ObjectExpression] when isService:
                    Registered.UnionWith(call.Names.Select(name => name + Registration.SuffixOf(call.Method)));
                    break;
                case [_, _] when isService && call.Node.Callee is MemberExpression:
                    FilesWithComputedNames.Add(file);
                    break;
            }
        }
    }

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
                break;
            case CallExpression { Callee.LastName: "has", Arguments: [{ StringValue: { } name }] }:
                Tested.Add(name);
                break;
            case Decorator { Expression: CallExpression { Arguments: [{ StringValue: { } name }, ..] } call }
                when call.Callee.LastName is not ("Inject" or "inject"):
                Registered.Add(name);
                break;
        }
    }
}
