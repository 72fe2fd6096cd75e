using System.Text.RegularExpressions;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Check;

internal sealed partial class NotInjected : Rule
{
    public override string Code => "not-injected";

    public override string Summary => "Code uses a service that it does not ask for.";

    public override string Explanation => """
        The name is that of a service, and no variable, parameter or global has it, so the line throws a `ReferenceError`.

        It is an error for the `$` names of AngularJS and its libraries. For a service of the app it is a warning, since a script that is
        not among the inputs may define a global of that name. Not reported: the globals of browsers, the name of a package, and a
        name that the app also reads from `window`, tests with `typeof`, declares with `declare` or a `/* global */` comment, or wraps in
        a service of the same name.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).run(['$log', function ($log) { $timeout($log.info); }]);",
        "angular.module('app', []).run(['$log', '$timeout', function ($log, $timeout) { $timeout($log.info); }]);");

    [GeneratedRegex(@"/\*\s*globals?\b[^*]*|\bdeclare\s+(?:var|let|const|function|class)\s+[\w$]+")]
    private static partial Regex Declaration { get; }

    public override IEnumerable<Finding> Find(Project project)
    {
        var (app, catalogue) = (project.App, project.Catalogue);
        var injected = app.Injectables.Select(injectable => injectable.File).ToHashSet();
        var suspects = app.Files.Where(file => injected.Contains(file) || file.Declared.Exists(variable => variable.Name == "$scope"))
            .SelectMany(file => file.Free.Values.Select(variable => (file, variable)))
            .Where(use => use.variable.IsRead && IsServiceName(use.variable.Name, catalogue) && !Place.IsTest(use.file))
            .ToLookup(use => use.variable.Name);
        var globals = suspects.Count == 0 ? [] : app.Files.Concat(catalogue.PageScripts).SelectMany(GlobalsShownBy).ToHashSet();
        return
            from uses in suspects
            let name = uses.Key
            where !globals.Contains(name) && !KnownLibraries.Globals.Contains(name) && !IsWrapped(name, catalogue)
                && (name.StartsWith('$') || !(BuiltInNames.With(name).Any()
                    || project.Manifests.Dependencies.Exists(listed => listed.Name == name)))
            from use in uses
            from reads in use.variable.Reads.Where(read => read.Scope.Depth > 0).GroupBy(read => InjectedAround(read, app))
            let place = new Place(use.file, reads.MinBy(read => read.Node.Start)!.Node)
            where !place.Ancestors.Any(node => node is WithStatement)
            select new Finding(place, name.StartsWith('$') ? Severity : Severity.Warning,
                $"`{name}` is used here, but it is not injected.",
                reads.Key is IClass ? $"Ask for `{name}` in the constructor, keep it, and use it as `this.{name}`."
                : $"Add `{name}` to the parameters of the injected function, and to its annotation if it has one.");
    }

    /// <summary>A library's service without a <c>$</c>, such as <c>moment</c>, is often a global too.</summary>
    private static bool IsServiceName(string name, Catalogue catalogue) => name is ['$', not '$', ..]
        ? catalogue.IsService(name) || catalogue.IsForConfig(name) || Catalogue.IsCommonLocal(name)
            || KnownModules.ByService.ContainsKey(name)
        : name.Length > 2 && catalogue.DefinitionsOf(name).Any(catalogue.IsOwn);

    private static Node? InjectedAround(Reference read, AppModel app)
    {
        var around = new Place(read.Scope.File, read.Node).Ancestors.ToHashSet();
        return app.Injectables.Select(injectable => injectable.Node).Where(around.Contains).MaxBy(node => node.Start);
    }

    /// <summary><c>constant('moment', moment)</c>, or a factory that returns the global.</summary>
    private static bool IsWrapped(string name, Catalogue catalogue) => catalogue.DefinitionsOf(name).Any(definition =>
        definition.Place.File.Free.GetValueOrDefault(name)?.Reads.Any(read => read.Node == definition.Value?.Node
            || read.Parent is ReturnStatement or ArrowFunctionExpression or CallExpression { Callee: IFunction }
                or VariableDeclarator) == true);

    private static IEnumerable<string> GlobalsShownBy(BoundFile file) =>
        file.Globals.Where(global => global.Kind != VariableKind.Free || global.IsWritten || global.Reads.Any(IsTested))
            .Select(global => global.Name)
            .Concat(file.KeyedParts.Where(IsOnWindow).Select(member => member.StaticKey).OfType<string>())
            .Concat(Declaration.Matches(file.Source.Text).SelectMany(match => match.Value.Split([' ', '\t', '\r', '\n', ',', ':'])));

    private static bool IsTested(Reference read) => read.Parent is UnaryExpression { Operator: Acornima.Operator.TypeOf };

    private static bool IsOnWindow(Node part) => part is MemberExpression { Object: var owner } member
        && (owner.LastName is "window" or "$window" or "globalThis" or "global" or "root"
            || (owner is ThisExpression && member.IsAssigned() && Reference.VariableOf(owner)?.Owner is { Depth: <= 1, Node: var code }
                && (code is Program || code.ImmediateCall() is not null)));
}
