using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>One thing that can be imported: a file, a module inside a bundle, or a package outside the project.</summary>
internal sealed class ModuleUnit
{
    private readonly ValueFlow flow;
    private readonly List<Action> entrances = [];
    private bool isEntered;

    public ModuleUnit(ValueFlow flow, BoundFile? file)
    {
        this.flow = flow;
        Exports = new ExportsObject(flow, this, file);
        Module = new ModuleObject(flow, this);
    }

    /// <summary>A package: all that is known of it is the value.</summary>
    public ModuleUnit(ValueFlow flow, Value package)
        : this(flow, file: null) => Package = package;

    /// <summary>The <c>exports</c> of CommonJS, and the namespace of an ES module.</summary>
    public ExportsObject Exports { get; }

    public ObjectValue Module { get; }

    public Value? Package { get; }

    /// <summary>What <c>import * as name</c> gives.</summary>
    public Cell Namespace => Module.Property("exports").Build();

    /// <summary>What <c>require</c> gives. Old compilers let a lone default export stand for its module.</summary>
    public Cell Required => field ??= Exports.HasOnlyDefault
        ? new Cell(flow).Include(Namespace).Include(Exports.Property("default").Build())
        : Namespace;

    public Value? CommonJsName(string name) => name switch
    {
        "module" => Module,
        "exports" => Exports,
        _ => null,
    };

    public Cell Imported(ImportDeclarationSpecifier specifier) => specifier switch
    {
        ImportSpecifier named => Imported(NodeFacts.KeyOf(named.Imported, computed: false)!),
        ImportDefaultSpecifier => Imported("default"),
        _ => Namespace,
    };

    public Cell Imported(string name)
    {
        if (name != "default" || Exports.IsEsModule)
        {
            return Members.Read(Namespace, name);
        }

        return Package is null ? Members.Read(Namespace, name).Include(Namespace) : Namespace;
    }

    /// <summary>Adds a way in which code gets at the module. All are built once something of it is watched.</summary>
    public void AddEntrance(Action build) => entrances.Add(build);

    public void BuildEntrances()
    {
        if (!isEntered)
        {
            isEntered = true;
            Namespace.Build();
            entrances.ForEach(build => build());
        }
    }
}

/// <summary>The <c>module</c> of CommonJS.</summary>
internal sealed class ModuleObject(ValueFlow flow, ModuleUnit unit) : ObjectValue(flow)
{
    public override bool LinkProperty(PropertyCell property)
    {
        if (property.Key == "exports")
        {
            property.Add(unit.Package ?? unit.Exports);
        }

        return true;
    }

    protected override void StartWatching() => unit.BuildEntrances();
}
