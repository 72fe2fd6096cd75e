using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary><c>define(name, [dependencies], factory)</c> and <c>require([dependencies], callback)</c>.</summary>
internal sealed class AmdModules(ValueFlow flow)
{
    private static readonly string[] DefaultDependencies = ["require", "exports", "module"];

    private readonly List<(Placed<CallExpression> Call, ModuleUnit? Defined)> calls = [];
    private readonly Dictionary<string, ModuleUnit> named = [];

    public void Note(Placed<CallExpression> placed)
    {
        switch (placed.Node)
        {
            case { Callee: Identifier { Name: "define" }, Arguments: [StringLiteral name, _, ..] } when IsAmd(placed.Node):
                calls.Add((placed, named[name.Value] = new ModuleUnit(flow, file: null)));
                break;
            case { Callee: Identifier { Name: "define" }, Arguments.Count: 1 or 2 } when IsAmd(placed.Node):
                calls.Add((placed, flow.Modules.Of(placed.Scope.File)));
                break;
            case { Callee: Identifier { Name: "require" or "requirejs" }, Arguments: [ArrayExpression, _, ..] }:
                calls.Add((placed, null));
                break;
        }
    }

    public void Connect()
    {
        foreach (var ((call, scope), defined) in calls)
        {
            var list = call.Arguments.OfType<ArrayExpression>().FirstOrDefault();
            var names = list?.Elements.Select(name => name?.StringValue) ?? DefaultDependencies;
            var place = new Place(scope.File, call);
            var dependencies = names.Select(name => Dependency(name, defined, place, () => flow.At(call, scope).Build())).ToList();
            defined?.AddEntrance(() => flow.At(call, scope).Build());
            var factoryAt = defined is null ? 1 : call.Arguments.Count - 1;
            flow.Modules.AddLoaderCall(call, invocation => Run(invocation, factoryAt, dependencies, defined));
        }
    }

    private static bool IsAmd(CallExpression call) => Reference.VariableOf(call.Callee) is { Kind: not VariableKind.Function };

    private static void Run(Invocation call, int factoryAt, List<Func<Cell>> dependencies, ModuleUnit? defined)
    {
        var factories = call.Argument(factoryAt);
        if (factories is ExpressionCell { Node: ObjectExpression })
        {
            defined?.Namespace.Include(factories);
            return;
        }

        var result = call.CallBack(factories, dependencies.ConvertAll(dependency => dependency()));
        factories?.Each(factory => _ = factory is ObjectLiteral ? result.Add(factory) : result);
        defined?.Namespace.Include(result);
    }

    private Func<Cell> Dependency(string? name, ModuleUnit? defined, Place from, Action build)
    {
        if (name is null or "require" or "exports" or "module")
        {
            return () => defined?.CommonJsName(name ?? "") is { } value ? flow.Holding(value) : new Cell(flow);
        }

        var unit = named.GetValueOrDefault(name) ?? flow.Modules.Resolve(name, from, ImportSyntax.Amd);
        unit.AddEntrance(build);
        return () => unit.Required;
    }
}
