using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>The members that a controller may have. Any key in its file counts, which hides a fault instead of inventing one.</summary>
internal sealed class ControllerMembers(AppModel app)
{
    private readonly Dictionary<Node, Injectable> injectables = app.Injectables.ToDictionary(injectable => injectable.Node);
    private readonly Dictionary<BoundFile, HashSet<string>?> byFile = [];

    private ILookup<string, Registration> Named => field ??=
        app.Registrations.Where(registration => registration.Kind == "controller").ToLookup(registration => registration.Name);

    /// <summary>The functions behind a controller's name; none unless all are known.</summary>
    public List<Place> FunctionsOf(string name) => Named[name].All(registration => registration.Consumers.Count > 0)
        ? [.. Named[name].SelectMany(registration => registration.Consumers).Select(consumer => consumer.Injectable.Place)]
        : [];

    public List<Place> FunctionsOf(View view) =>
        [.. view.Controllers, .. view.ControllerNames.SelectMany(named => FunctionsOf(named.Name))];

    /// <summary>False only if the controller surely lacks the member.</summary>
    public bool MayHave(Place controller, string member)
    {
        if (!injectables.TryGetValue(controller.Node, out var injectable)
            || (controller.Node is IFunction function
                && (function is ArrowFunctionExpression || FunctionScope.Of(function).Returned.Count > 0)))
        {
            return true;
        }

        List<Place> line = [controller, .. injectable.Ancestors.Select(ancestor => ancestor.Place)];
        return line[^1].Node is IClass { SuperClass: not null } || line.Exists(place => place.Node is IClass { Decorators.Count: > 0 })
            || line.Exists(place => KeysIn(place.File)?.Contains(member) != false);
    }

    /// <summary>Whether <c>this</c>, or a variable that holds it, gets to code that may add any member.</summary>
    private static bool Escapes(Variable self, bool followsAlias = true) => self.Reads.Any(read => read.Parent switch
    {
        MemberExpression member => member.Object == read.Node && member.StaticKey is null && member.IsAssigned(),
        CallExpression { Callee.LastName: "bind" or "forEach" or "map" or "filter" or "some" } => false,
        VariableDeclarator { Id: ObjectPattern } => false,
        VariableDeclarator { Id: Identifier alias } => !followsAlias || Escapes(Reference.VariableOf(alias)!, followsAlias: false),
        _ => read.Node is not Super,
    });

    /// <summary>Null if the file may give a controller members that it does not spell.</summary>
    private HashSet<string>? KeysIn(BoundFile file)
    {
        if (byFile.TryGetValue(file, out var known))
        {
            return known;
        }

        var isOpen = file.Functions.Select(function => function.This).OfType<Variable>().Concat(file.ThisOfMember.Values)
            .Any(self => Escapes(self))
            || file.KeyedParts.Exists(part =>
                part is MemberExpression { StaticKey: "prototype", Parent: not MemberExpression { StaticKey: not null } });
        HashSet<string> keys = [];
        var pending = new Stack<Node>(isOpen ? [] : [file.Tree.Program]);
        while (pending.TryPop(out var node))
        {
            keys.Add(node.StaticKey ?? node.StringValue ?? "");
            foreach (var child in node.ChildNodes)
            {
                pending.Push(child);
            }
        }

        return byFile[file] = isOpen ? null : keys;
    }
}
