using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>Knows which module each <c>import</c>, <c>require</c> and <c>define</c> means, and who imports each module.</summary>
internal sealed class ModuleGraph
{
    private readonly ValueFlow flow;
    private readonly ModuleResolver resolver;
    private readonly Dictionary<BoundFile, ModuleUnit> files = [];
    private readonly Dictionary<string, ModuleUnit> packages = [];
    private readonly Dictionary<Node, ModuleUnit> targets = [];
    private readonly Dictionary<Node, Action<Invocation>> loaderCalls = [];
    private readonly Dictionary<BoundFile, List<(int Offset, BoundFile File)>> dependencies = [];

    public ModuleGraph(ValueFlow flow, ModuleResolver resolver)
    {
        this.flow = flow;
        this.resolver = resolver;
    }

    public ModuleUnit Of(BoundFile file) => files[file];

    public ModuleUnit? TargetOf(Node importer) => targets.GetValueOrDefault(importer);

    public IEnumerable<BoundFile> ImportsOf(BoundFile file) =>
        dependencies.GetValueOrDefault(file)?.OrderBy(import => import.Offset).Select(import => import.File) ?? [];

    /// <summary>Gives a package one value, even if a copy of it is in the project. Call before <see cref="Connect()"/>.</summary>
    public ModuleUnit Fix(string package, Value value) => packages[package] = new ModuleUnit(flow, value);

    public void Connect()
    {
        foreach (var file in flow.Files)
        {
            var unit = files[file] = new ModuleUnit(flow, file);
            unit.AddEntrance(() => BuildFree(file, "module"));
            unit.AddEntrance(() => BuildFree(file, "exports"));
        }

        var amd = new AmdModules(flow);
        foreach (var file in flow.Files)
        {
            ConnectDeclarations(file);
            var bundled = BundledModules.Find(flow, file);
            foreach (var call in file.LoaderCalls)
            {
                if (!TryConnectRequire(call, bundled))
                {
                    amd.Note(call);
                }
            }
        }

        amd.Connect();
    }

    public bool TryLink(CallCell call)
    {
        if (call.Node is not CallExpression syntax || !LoaderSyntax.MayLoad(syntax))
        {
            return false;
        }

        if (targets.TryGetValue(call.Node, out var unit))
        {
            call.Include(unit.Required);
            return true;
        }

        if (loaderCalls.TryGetValue(call.Node, out var model))
        {
            model(call.Invocation);
            return true;
        }

        return false;
    }

    public void AddLoaderCall(Node call, Action<Invocation> model) => loaderCalls[call] = model;

    public ModuleUnit Resolve(string specifier, Place import, ImportSyntax syntax = ImportSyntax.Import)
    {
        var from = import.File;
        if (packages.TryGetValue(specifier, out var package) && package.Package is not UnknownObject)
        {
            return package;
        }

        if (resolver.Resolve(specifier, from.Source.Path, syntax) is { } file)
        {
            (dependencies.TryGetValue(from, out var known) ? known : dependencies[from] = []).Add((import.Node.Start, file));
            return files[file];
        }

        // One relative path means different files from different places.
        package ??= new ModuleUnit(flow, new UnknownObject(flow, resolver.GapOf(specifier, import, syntax)));
        return specifier.StartsWith('.') ? package : packages[specifier] = package;
    }

    private void BuildFree(BoundFile file, string name)
    {
        if (file.Free.TryGetValue(name, out var variable))
        {
            flow.Of(variable).Build();
        }
    }

    private void Connect(Node importer, ModuleUnit unit, Action build)
    {
        targets[importer] = unit;
        unit.AddEntrance(build);
    }

    private void ConnectDeclarations(BoundFile file)
    {
        var exports = files[file].Exports;
        foreach (var (node, scope) in file.ImportsAndExports)
        {
            switch (node)
            {
                case ImportDeclaration import:
                    Connect(node, Resolve(import.Source.Value, new Place(file, import.Source)), () =>
                    {
                        foreach (var specifier in import.Specifiers)
                        {
                            flow.Open(scope).Target(specifier.Local).Build();
                        }
                    });
                    break;
                case ExportAllDeclaration star:
                    Connect(node, Resolve(star.Source.Value, new Place(file, star.Source)), () =>
                        (star.Exported is null ? (Cell)exports.Bases : exports.Property(ExportsObject.NameOf(star.Exported))).Build());
                    break;
                case ExportNamedDeclaration { Source: { } source } export:
                    Connect(node, Resolve(source.Value, new Place(file, source)), () =>
                    {
                        foreach (var specifier in export.Specifiers)
                        {
                            exports.Property(ExportsObject.NameOf(specifier.Exported)).Build();
                        }
                    });
                    break;
            }
        }

        foreach (var (import, scope) in file.DynamicImports)
        {
            if (import.Source.StringValue is { } specifier)
            {
                Connect(import, Resolve(specifier, new Place(file, import.Source)), () => flow.At(import, scope).Build());
            }
        }
    }

    private bool TryConnectRequire(Placed<CallExpression> placed, BundledModules? bundled)
    {
        var (call, scope) = placed;
        if (call is { Callee: MemberExpression { Object: Identifier { Name: "require" }, StaticKey: "context" } })
        {
            RequireContext.Connect(flow, placed, resolver);
            return true;
        }

        if (LoaderSyntax.IsGlobImport(call))
        {
            GlobImport.Connect(flow, placed, resolver);
            return true;
        }

        if (call is not { Callee: Identifier callee, Arguments: [var argument] }
            || NodeFacts.KeyOf(argument, computed: true) is not { } specifier)
        {
            return false;
        }

        var isLoader = callee.Name is "require" or "__webpack_require__" or "__require" || bundled?.IsLoader(callee) == true;
        if (isLoader)
        {
            var unit = packages.GetValueOrDefault(specifier) is { Package: not UnknownObject } package ? package
                : bundled?.Resolve(callee, specifier) ?? Resolve(specifier, new Place(scope.File, argument), ImportSyntax.Require);
            Connect(call, unit, () => flow.At(call, scope).Build());
        }

        return isLoader;
    }
}
