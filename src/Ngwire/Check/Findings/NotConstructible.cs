using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Check;

internal sealed class NotConstructible : Rule
{
    public override string Code => "not-constructible";

    public override string Summary => "An arrow function or a method stands where the injector uses `new`.";

    public override string Explanation => """
        Services, providers, and the controllers of routes, states and Material dialogs are created with `new`. For an arrow function, a
        method, an async function or a generator that throws `is not a constructor`. A compiler that targets ES5 hides the fault until the
        target is raised, so it is a warning in TypeScript and JSX, where the nearest `package.json` lists Bublé or a Babel preset that
        does so, and in an ES module without a `package.json`.

        Factories and the controllers of directives and components are called, so any function will do. A controller that is registered
        under a name is reported only if a route or a dialog uses that name.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).service('clock', () => ({ now: Date.now }));",
        "angular.module('app', []).factory('clock', () => ({ now: Date.now }));");

    public override IEnumerable<Finding> Find(Project project)
    {
        var app = project.App;
        var constructedByName = app.Named(ReferenceKind.ConstructedController).Select(mention => mention.Name).ToHashSet();
        var named = app.Registrations.Where(definition => definition.Kind == "controller" && constructedByName.Contains(definition.Name))
            .SelectMany(definition => definition.Consumers);
        return
            from consumer in app.Consumers.Where(consumer => consumer is { Site: not null, Injection.Shape.How: Invoked.New }).Concat(named)
            let kind = KindOf(consumer.Injectable.Node)
            where kind is not null
            let file = consumer.Injectable.File
            select new Finding(consumer.Injectable.Place,
                project.Manifests.MayBeLowered(file.Source.Path, isModule: file.ImportsAndExports.Count > 0) ? Severity.Warning : Severity,
                $"The injector creates this with `new`, which throws for {kind}.",
                consumer.Site?.Row.Registers == "service"
                    ? "Write it with `function` or as a class. If it returns the service, register it with `factory`."
                    : "Write it with `function` or as a class.");
    }

    private static string? KindOf(Node function) => function switch
    {
        ArrowFunctionExpression => "an arrow function",
        IFunction { Async: true } => "an async function",
        IFunction { Generator: true } => "a generator",
        { Parent: MethodDefinition or ObjectProperty { Method: true } } => "a method",
        _ => null,
    };
}
