using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>Names that the syntax alone shows may be provided. They keep a gap in the flow from becoming a false alarm.</summary>
internal sealed class LooseNames
{
    private const int LongestSelector = 100;

    private static readonly char[] InSelectors = [' ', ',', '>', '[', ']', '=', ':'];
    private static readonly string[] WordsForLocals = ["resolv", "local", "input", "inject", "depend"];

    /// <summary>The keys of every object that could be a <c>resolve</c> or a set of locals.</summary>
    public HashSet<string> Locals { get; } = [];

    /// <summary>The names in calls that look like registrations, whatever their receiver is.</summary>
    public HashSet<string> Registered { get; } = [];

    /// <summary>The files with calls that look like the registration of a service whose name is not written out.</summary>
    public HashSet<BoundFile> FilesWithComputedNames { get; } = [];

    /// <summary>The names in calls that look like the registration of a controller.</summary>
    public HashSet<string> Controllers { get; } = [];

    public bool HasComputedControllers { get; private set; }

    /// <summary>The words, dashes included, of the strings that calls get and that may be selectors or the names of elements.</summary>
    public HashSet<string> Selectors { get; } = [];

    /// <summary>The elements that a <c>transclude</c> names.</summary>
    public HashSet<string> Slots { get; } = [];

    /// <summary>The keys that code reads from something named like <c>attrs</c>.</summary>
    public HashSet<string> AttributesRead { get; } = [];

    /// <summary>What follows <c>controllerAs</c>, or the <c>as</c> in a string.</summary>
    public HashSet<string> Aliases { get; } = [];

    /// <summary>The names that the code tests with <c>has</c>.</summary>
    public HashSet<string> Tested { get; } = [];

    /// <summary>The keys that code writes on an object other than its own <c>this</c>, which may be any controller or scope.</summary>
    public HashSet<string> WrittenFromOutside { get; } = [];

    /// <summary>The keys that calls of <c>put</c> spell. Some are entries of <c>$templateCache</c>.</summary>
    public HashSet<string> CacheKeys { get; } = [];

    /// <summary>What the app gives to <c>startSymbol</c> and <c>endSymbol</c>, by the method.</summary>
    public Dictionary<string, string> InterpolationSymbols { get; } = [];

    public void Add(IEnumerable<BoundFile> files)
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

    public static bool IsAttributes(string? name) => name?.Contains("attr", StringComparison.OrdinalIgnoreCase) == true;

    private static bool MayBeSelector(string text, Node? parent) => !text.Contains('<') && (parent as CallExpression)?.Callee.LastName
        is null or "$" or "jQuery" or "element" or "find" or "closest" or "children" or "parents" or "is" or "select" or "selectAll"
        or "attr"
        or "querySelector" or "querySelectorAll" or "getElementsByTagName" or "getAttribute" or "hasAttribute" or "define"
        or "customElement";

    /// <summary>Helpers that make states take their resolves in groups, as in <c>resolve: { edit: { item: f } }</c>.</summary>
    private static bool MayBeLocals(ObjectExpression literal) => literal.Parent is not ObjectProperty { StaticKey: { } key } property
        || SuggestsLocals(key) || SuggestsLocals((property.Parent?.Parent as ObjectProperty)?.StaticKey);

    private static bool IsSelf(Node owner) => owner is ThisExpression
        || Reference.VariableOf(owner) is { FirstWrite: { Next: null, Parent: VariableDeclarator { Init: ThisExpression } } };

    private static bool SuggestsLocals(string? name) =>
        name is not null && Array.Exists(WordsForLocals, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<string> KeysOf(ObjectExpression literal) =>
        literal.Properties.Select(property => property.StaticKey).OfType<string>();

    private void ReadRegistrations(BoundFile file)
    {
        foreach (var call in RegistrationCalls.In(file))
        {
            var isService = call.Method is "factory" or "service" or "provider" or "value" or "constant";
            switch (call.Node.Arguments)
            {
                case [{ StringValue: not null }, _] when isService || call.Method is "store" or "filter" or "directive" or "component":
                case [ObjectExpression] when isService:
                    Registered.UnionWith(call.Names.Select(name => name + Registration.SuffixOf(call.Method)));
                    break;
                case [{ StringValue: not null }, _] or [ObjectExpression] when call.Method == "controller":
                    Controllers.UnionWith(call.Names);
                    break;
                case [_, _] when call.Method == "controller" && call.MayBeOnModule:
                    HasComputedControllers = true;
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
            case StringLiteral { Value: { Length: <= LongestSelector } text }:
                Aliases.UnionWith(text.Contains(" as ", StringComparison.Ordinal) ? [text.Split(' ')[^1]] : []);
                Selectors.UnionWith(node.Parent is CallExpression or BinaryExpression && MayBeSelector(text, node.Parent)
                    ? text.Split(InSelectors) : []);
                break;
            case MemberExpression { StaticKey: { } key } member:
                (IsAttributes(member.Object.LastName) ? AttributesRead : null)?.Add(key);
                (member.IsAssigned() && !IsSelf(member.Object) ? WrittenFromOutside : null)?.Add(key);
                break;
            case CallExpression { Callee: MemberExpression { StaticKey: "put" }, Arguments: [{ StringValue: { } key }, _] }:
                CacheKeys.Add(key);
                break;
            case CallExpression { Callee.LastName: "startSymbol" or "endSymbol", Arguments: [StringLiteral { Value: not "" } symbol] } call:
                InterpolationSymbols.TryAdd(call.Callee.LastName!, symbol.Value);
                break;
            case CallExpression { Callee.LastName: "$observe", Arguments: [{ StringValue: { } observed }, ..] }:
                AttributesRead.Add(observed);
                break;
            case ObjectProperty { StaticKey: "transclude", Value: ObjectExpression slots }:
                Slots.UnionWith(slots.Properties.Select(slot => (slot as ObjectProperty)?.Value.StringValue?.TrimStart('?') ?? ""));
                break;
            case ObjectProperty { StaticKey: "selector" or "tag" or "is", Value.StringValue: { } selector }:
                Selectors.UnionWith(selector.Split(InSelectors));
                break;
            case ObjectProperty { StaticKey: "controllerAs", Value.StringValue: { } alias }:
                Aliases.Add(alias);
                break;
            case CallExpression { Callee: MemberExpression { StaticKey: "register" } callee, Arguments: [var first, _] }
                when callee.Object.LastName?.Contains("controller", StringComparison.OrdinalIgnoreCase) == true:
                Controllers.UnionWith(first.StringValue is { } controller ? [controller] : []);
                HasComputedControllers |= first.StringValue is null;
                break;
            case ObjectExpression literal when MayBeLocals(literal):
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
                Registered.UnionWith([name, name + "Directive", name + "Filter"]);
                Controllers.Add(name);
                break;
        }
    }
}
