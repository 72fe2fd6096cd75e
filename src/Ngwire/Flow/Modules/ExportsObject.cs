using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>A module's exports. An ES module's are there from birth; CommonJS code writes them as it would any property.</summary>
internal sealed class ExportsObject : ObjectValue
{
    private readonly ModuleUnit unit;
    private readonly Dictionary<string, Func<Cell?>> declared = [];
    private readonly Dictionary<Variable, List<string>> namesOf = [];
    private readonly List<ExportAllDeclaration> stars = [];
    private readonly BoundFile? file;

    public ExportsObject(ValueFlow flow, ModuleUnit unit, BoundFile? file)
        : base(flow)
    {
        this.unit = unit;
        this.file = file;
        foreach (var (node, scope) in file?.ImportsAndExports ?? [])
        {
            Declare(node, scope);
        }
    }

    public bool IsEsModule => declared.Count > 0 || stars.Count > 0;

    public bool HasOnlyDefault => declared.Count == 1 && declared.ContainsKey("default");

    /// <summary>The variable holds a watched value, so its importers must see it.</summary>
    public void Publish(Variable variable) => namesOf.GetValueOrDefault(variable)?.ForEach(name => Property(name).Build());

    public override bool LinkProperty(PropertyCell property)
    {
        if (declared.TryGetValue(property.Key, out var source))
        {
            property.Include(source());
            return true;
        }

        return IsEsModule && property.Key == "default";
    }

    public override Place? PlaceOfKey(string key)
    {
        var nodes = file?.ImportsAndExports.Select(placed => placed.Node) ?? [];
        var export = nodes.Select(node => node switch
        {
            ExportDefaultDeclaration when key == "default" => node,
            ExportAllDeclaration { Exported: { } name } when NameOf(name) == key => node,
            ExportNamedDeclaration named => named.Specifiers.FirstOrDefault(specifier => NameOf(specifier.Exported) == key),
            _ => default(Node),
        }).FirstOrDefault(node => node is not null);
        export ??= declared.ContainsKey(key)
            ? null
            : stars.Find(star => Flow.Modules.TargetOf(star)?.Exports.HoldsWatchedValue(key) == true);
        return export is null ? null : new Place(file!, export);
    }

    // Nothing can assign to an ES module's exports.
    public override void FindWriters(string key)
    {
        if (!IsEsModule)
        {
            Search();
        }
    }

    protected override IEnumerable<string> DeclaredKeys() => declared.Keys;

    public override void LinkBases(Cell bases) => stars.ForEach(star => bases.Include(Flow.Modules.TargetOf(star)?.Namespace));

    protected override void StartWatching() => unit.BuildEntrances();

    private void Declare(ImportOrExportDeclaration node, FunctionScope scope)
    {
        switch (node)
        {
            case ExportDefaultDeclaration export:
                declared["default"] = () => Flow.At(export.Declaration, scope);
                break;
            case ExportAllDeclaration { Exported: { } name }:
                declared[NameOf(name)] = () => Flow.Modules.TargetOf(node)?.Namespace;
                break;
            case ExportAllDeclaration star:
                stars.Add(star);
                break;
            case ExportNamedDeclaration export:
                foreach (var specifier in export.Specifiers)
                {
                    if (Reference.VariableOf(specifier.Local) is { } variable)
                    {
                        Declare(NameOf(specifier.Exported), variable);
                    }
                    else
                    {
                        declared[NameOf(specifier.Exported)] = () => Flow.Modules.TargetOf(node)?.Imported(NameOf(specifier.Local));
                    }
                }

                foreach (var variable in DeclaredBy(export.Declaration))
                {
                    Declare(variable.Name, variable);
                }

                break;
        }
    }

    private void Declare(string name, Variable variable)
    {
        declared[name] = () => Flow.Of(variable);
        if (!namesOf.TryAdd(variable, [name]))
        {
            namesOf[variable].Add(name);
        }
    }

    public static string NameOf(Node name) => NodeFacts.KeyOf(name, computed: false)!;

    private static IEnumerable<Variable> DeclaredBy(Node? node) => node switch
    {
        Identifier => node.UserData is Reference { IsWrite: true } name ? [name.Variable] : [],
        IFunction function => DeclaredBy(function.Id),
        IClass type => DeclaredBy(type.Id),
        VariableDeclarator declarator => DeclaredBy(declarator.Id),
        AssignmentPattern withDefault => DeclaredBy(withDefault.Left),
        VariableDeclaration or DestructuringPattern or AssignmentProperty or RestElement =>
            node.ChildNodes.SelectMany(DeclaredBy).Distinct(),
        _ => [],
    };
}
