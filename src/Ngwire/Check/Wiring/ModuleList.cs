using Acornima.Ast;
using Ngwire.Angular;
using Ngwire.Flow;
using Ngwire.JavaScript;

namespace Ngwire.Check;

/// <summary>A call of <c>angular.module</c> that creates a module.</summary>
/// <param name="Name">Null if flow cannot tell it, or finds several.</param>
/// <param name="Place">The first argument.</param>
/// <param name="Requires">The modules that it is known to need.</param>
/// <param name="RequiresMore">Whether its list holds something that flow cannot name.</param>
internal sealed record ModuleDefinition(string? Name, Place Place, IReadOnlyList<Mention> Requires, bool RequiresMore);

/// <summary>The modules that a project creates, looks up and loads.</summary>
internal sealed class ModuleList
{
    private readonly Dictionary<Node, string?> namesByCall = [];
    private readonly Dictionary<Value, string?> namesByValue = [];
    private readonly ILookup<string?, ModuleDefinition> byName;

    public ModuleList(InjectionModel model)
    {
        var matches = model.Matcher.Matches.Where(match => match.Call.Argument(0) is not null).ToList();
        var calls = matches.FindAll(match => match.Site is { Receiver: Receivers.Angular, Method: "module" });
        NameModules(calls, model.Flow);
        calls.ForEach(ReadModuleCall);
        matches.ForEach(ReadLoadingCall);
        LoadsMore |= model.Flow.Files.Any(file => file.Calls.Exists(call => call.Node.Callee is MemberExpression { Object.StaticKey: "requires" }));
        Definitions = [.. Definitions.DistinctBy(module => (module.Name, module.Place)).OrderBy(module => module.Place)];
        byName = Definitions.ToLookup(module => module.Name);
    }

    public List<ModuleDefinition> Definitions { get; } = [];

    /// <summary>The calls of <c>angular.module</c> with a name alone.</summary>
    public List<Mention> Lookups { get; } = [];

    /// <summary>The modules that <c>angular.bootstrap</c> and its kin load.</summary>
    public List<Mention> Loaded { get; } = [];

    /// <summary>Whether the code loads modules that flow cannot name, outside their definitions.</summary>
    public bool LoadsMore { get; private set; }

    public IEnumerable<Mention> Required => Definitions.SelectMany(module => module.Requires).Concat(Loaded);

    public IEnumerable<ModuleDefinition> Named(string? name) => byName[name];

    public static List<Mention> WrittenNames(ArrayExpression list, BoundFile file) =>
        [.. list.Elements.OfType<Node>().Where(element => element.StringValue is not null).Select(element => new Mention(element.StringValue!, new Place(file, element)))];

    /// <summary>The module on which a method is called.</summary>
    public string? OwnerOf(SiteMatch match)
    {
        if (match.Callee.Owner is not { Path: Receivers.Module } owner)
        {
            return null;
        }

        for (var node = match.Node; node is CallExpression { Callee: MemberExpression { Object: var receiver } }; node = receiver)
        {
            if (namesByCall.TryGetValue(receiver, out var name))
            {
                return name;
            }
        }

        return owner.ModuleName ?? namesByValue.GetValueOrDefault(owner);
    }

    /// <summary>Also gives each module its <c>name</c>, which lists of modules often use.</summary>
    private void NameModules(List<SiteMatch> calls, ValueFlow flow)
    {
        foreach (var match in calls)
        {
            var name = match.Call.Argument(0)!.OnlyString();
            namesByCall[match.Node] = namesByCall.GetValueOrDefault(match.Node, name) == name ? name : null;
            foreach (var module in match.Call.Result.Values.OfType<LibraryValue>())
            {
                namesByValue[module] = namesByValue.GetValueOrDefault(module, name) == name ? name : null;
            }
        }

        foreach (var (module, name) in namesByValue)
        {
            ((ObjectValue)module).Property("name").Add(name is null ? Primitive.Any : flow.String(name));
        }
    }

    private void ReadModuleCall(SiteMatch match)
    {
        var names = match.Call.Argument(0)!;
        var place = names.PlaceOr(match.File, match.Node);
        if (match.Call.Argument(1) is not { } list)
        {
            Lookups.AddRange(names.Strings().Select(name => new Mention(name, place)));
            return;
        }

        var requires = new List<Mention>();
        var isWhole = ReadList(list, place, requires);
        var only = names.OnlyString();
        Definitions.Add(new ModuleDefinition(only, place, requires, !isWhole));

        // Of a helper that creates many modules, flow cannot tell which list goes with which name.
        Definitions.AddRange(names.Strings().Where(name => name != only).Select(name => new ModuleDefinition(name, place, [], RequiresMore: false)));
    }

    private void ReadLoadingCall(SiteMatch match)
    {
        var place = new Place(match.File, match.Node);
        if (match.Site is { Receiver: Receivers.Mock, Method: "module" })
        {
            foreach (var argument in match.Call.Arguments)
            {
                LoadsMore |= !ReadItem(argument, place, Loaded);
            }
        }
        else if (match.Site.Arguments is [{ Shape: EachItemShape { Item: InjectedShape { IsConfig: true } }, Position: var position }]
            && match.Call.Argument(position) is { } list)
        {
            LoadsMore |= !ReadList(list, place, Loaded);
        }
    }

    /// <summary>False if the list may hold more.</summary>
    private static bool ReadList(Cell lists, Place call, List<Mention> names)
    {
        // This needs no flow, which may have run out of budget.
        if (lists is ExpressionCell { Node: ArrayExpression list } cell && WrittenNames(list, cell.Frame.File) is var written && written.Count == list.Elements.Count)
        {
            names.AddRange(written);
            return true;
        }

        var values = lists.Ask();
        var isWhole = values.Count > 0;
        foreach (var value in values.Where(value => value is not FunctionValue))
        {
            isWhole &= value is ArrayLiteral;
            if (value is ArrayLiteral literal)
            {
                foreach (var element in literal.Syntax.Elements.OfType<Node>())
                {
                    isWhole &= element is not SpreadElement && ReadItem(literal.Frame.At(element), call, names);
                }

                isWhole &= lists is ExpressionCell { Node: ArrayExpression } || !MayGrowUnseen(literal);
            }

            var listed = names.Select(name => name.Name).ToHashSet();
            names.AddRange(((value as IArray)?.Elements.Strings() ?? []).Where(listed.Add).Select(name => new Mention(name, call)));
        }

        return isWhole;
    }

    /// <summary>What is pushed onto a list in a variable may have no value at all in the flow.</summary>
    private static bool MayGrowUnseen(ArrayLiteral list) => !list.Elements.Ask().TrueForAll(IsNamed)
        || Reference.VariableOf((list.Node.Parent as VariableDeclarator)?.Id)?.Reads.Any(read => read.Parent is MemberExpression) == true;

    private static bool IsNamed(Value module) => module is LiteralValue || NameIn(module) is not null;

    private static bool ReadItem(Cell item, Place call, List<Mention> names)
    {
        var values = item.Ask();
        names.AddRange(values.Select(NameIn).OfType<string>().Select(name => new Mention(name, item.PlaceOr(call.File, call.Node))));
        return values.Count > 0 && values.TrueForAll(IsNamed);
    }

    private static string? NameIn(Value value) => value is UnknownObject package ? KnownModules.ExportedBy(package.Root) : (value as StringValue)?.Text;
}
