using System.Globalization;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>The modules inside one Browserify or webpack file, known by the shape of their table.</summary>
internal sealed class BundledModules(ValueFlow flow)
{
    private readonly Dictionary<string, ModuleUnit> units = [];

    private readonly HashSet<string> relevant = [];

    // Each module's `require`, with Browserify's map from names to ids.
    private readonly Dictionary<Variable, ObjectExpression?> loaders = [];

    public static BundledModules? Find(ValueFlow flow, BoundFile file)
    {
        BundledModules? found = null;
        var seen = new HashSet<Node>();
        foreach (var function in file.BundledFunctions)
        {
            var table = function.Parent switch
            {
                ArrayExpression { Elements: [IFunction, ObjectExpression], Parent: ObjectProperty entry } => entry.Parent,
                ArrayExpression list => list,
                ObjectProperty entry => entry.Parent,
                _ => null,
            };
            if (table is not null && seen.Add(table) && Entries(table) is var entries && IsTable(table, entries))
            {
                found ??= new BundledModules(flow);
                entries.ForEach(entry => found.Add(entry.Id, entry.Value));
            }
        }

        return found;
    }

    public bool IsLoader(Identifier callee) => loaders.ContainsKey(Reference.VariableOf(callee)!);

    public ModuleUnit? Resolve(Identifier callee, string specifier)
    {
        var names = loaders.GetValueOrDefault(Reference.VariableOf(callee)!);
        var id = names is null ? specifier : names.Find(specifier) is { } entry ? NodeFacts.KeyOf(entry.Value, computed: true) : null;

        // A package counts as outside the project, as it does before bundling, unless it may define what the project uses.
        var isPackage = names is null ? id!.Contains("node_modules/", StringComparison.Ordinal) : specifier is not ['.' or '/', ..];
        return id is null || (isPackage && !relevant.Contains(id)) ? null : units.GetValueOrDefault(id);
    }

    private static List<(string Id, Node Value)> Entries(Node table) => table is ArrayExpression list
        ? [.. from entry in list.Elements.Index()
              where entry.Item is not null
              select (entry.Index.ToString(CultureInfo.InvariantCulture), (Node)entry.Item!)]
        : [.. ((ObjectExpression)table).Properties.OfType<ObjectProperty>().Select(entry => (entry.StaticKey ?? "", entry.Value))];

    private static bool IsTable(Node table, List<(string Id, Node Value)> entries)
    {
        if (entries.TrueForAll(entry => entry.Value is ArrayExpression { Elements: [IFunction { Params.Count: 3 }, ObjectExpression] }
            or ArrayExpression { Elements: [MemberExpression, ..] }))
        {
            return table.Parent is CallExpression;
        }

        // webpack writes a module that has a twin as the twin's id.
        if (!entries.TrueForAll(entry => entry.Value is IFunction { Params.Count: <= 3 } or Literal or ArrayExpression))
        {
            return false;
        }

        var ids = entries.Select(entry => entry.Id).ToHashSet();
        return table.Parent is VariableDeclarator { Id.LastName: "__webpack_modules__" } || entries.Exists(entry =>
            entry.Value is IFunction { Params: [_, _, Identifier require] }
            && (require.Name == "__webpack_require__" || Reference.VariableOf(require)!.Reads.Any(read =>
                read.Parent is CallExpression { Arguments: [Literal id] } call && call.Callee == read.Node
                && (id is NumericLiteral || id.StringValue?.Contains('/') == true)
                && ids.Contains(NodeFacts.KeyOf(id, computed: true)!))));
    }

    private void Add(string id, Node entry)
    {
        var names = entry is ArrayExpression { Elements: [_, ObjectExpression map] } ? map : null;
        if ((names is null ? entry : ((ArrayExpression)entry).Elements[0]) is not IFunction function)
        {
            return;
        }

        var unit = units[id] = new ModuleUnit(flow, file: null);
        var requireAt = names is null ? 2 : 0;
        if (requireAt < function.Params.Count && Reference.VariableOf(function.Params[requireAt]) is { } require)
        {
            loaders[require] = names;
        }

        var scope = FunctionScope.Of(function);
        if (flow.Libraries.IsWorthFollowing(scope))
        {
            relevant.Add(id);
        }

        Cell[] own = [flow.Holding(unit.Module), flow.Holding(unit.Exports)];
        var frame = flow.Open(scope.Outer!);

        // The bundle's own loader would seem to give every module the exports of all.
        frame.Function(scope.Node).CallOnly(
            new Invocation(entry, frame, names is null ? own : [new Cell(flow), .. own], new Cell(flow)) { SharesFrame = true });
    }
}
