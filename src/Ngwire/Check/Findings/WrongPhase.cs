using Ngwire.Model;

namespace Ngwire.Check;

internal sealed class WrongPhase : Rule
{
    public override string Code => "wrong-phase";

    public override string Summary => "A name exists, but not where it is asked for.";

    public override string Explanation => """
        AngularJS has two injectors, and some names belong to neither. Asking the wrong one fails with `Unknown provider`.

        | Name | Who can ask for it |
        |---|---|
        | a provider, `$provide` | config blocks and the constructors of providers |
        | a service, factory or value | everything else, a provider's `$get` included |
        | a constant, `$injector` | everything |
        | `$scope`, `$element`, `$attrs`, `$transclude` | controllers; a route's controller gets only `$scope` |
        | `$delegate` | decorators |

        A provider that is asked for at run time shows up as `Unknown provider: fooProviderProvider <- fooProvider`.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).config(['$http', function ($http) {}]);",
        "angular.module('app', []).config(['$httpProvider', function ($httpProvider) {}]);");

    /// <summary>Whether a name that is only ever a local is asked for at a site that is known.</summary>
    public static bool IsStrayLocal(Consumer consumer, string name) =>
        consumer.Locals is not null && name is "$scope" or "$element" or "$attrs" or "$transclude" or "$delegate";

    public override IEnumerable<Finding> Find(Project project) =>
        from consumer in project.App.Consumers
        from need in consumer.Needs
        let fault = Explain(consumer, need.Name, project.Catalogue)
        where fault is not null && !project.Catalogue.MayBeLocal(consumer, need.Name) && !IsNeverCreated(consumer, need.Name, project.App)
        select new Finding(need.Place, Severity, fault.Value.Message, fault.Value.Help);

    /// <summary>
    /// Nothing asks for the service, so the injector never runs its function there. The function is meant for another site, which gives the
    /// local, as in <c>decorator('a', bProvider.$get)</c>.
    /// </summary>
    private static bool IsNeverCreated(Consumer consumer, string local, AppModel app) =>
        consumer.Injection is { Shape.ProvidesSuffix: "", RegisteredName: { } service }
        && (consumer.Injectable.Injections.Any(other => other.Shape.Locals?.Names.Contains(local) == true)
            || (!app.IsComplete && IsStrayLocal(consumer, local)))
        && !app.Consumers.SelectMany(other => other.Needs).Concat(app.Named(ReferenceKind.Fetch)).Any(need => need.Name == service);

    private static (string Message, string Help)? Explain(Consumer consumer, string name, Catalogue catalogue) =>
        (consumer.Phase, catalogue.IsService(name), catalogue.IsForConfig(name)) switch
        {
            (Phase.Config, true, false) when !UnknownDependency.IsMisnamedProvider(name, catalogue) && !catalogue.HasMissingNamesake(name) => (
                $"`{name}` is a service, and no service exists yet when config blocks and providers run.",
                catalogue.DefinitionsOf(name).FirstOrDefault()?.Kind switch
                {
                    "value" => "Register it as a constant, or ask for it in a run block.",
                    null or "provider" => $"Ask for `{name}Provider`, or move the code into a run block or the provider's `$get`.",
                    _ => "Move the code into a run block or the provider's `$get`.",
                }),
            (Phase.Run, false, true) => (
                $"`{name}` exists only while config blocks run. Here AngularJS would look for `{name}Provider`.",
                Catalogue.WithoutProvider(name) is { } service ? $"Ask for `{service}`, or move the code into a config block." : "Move the code into a config block."),
            (_, false, false) when IsStrayLocal(consumer, name) => (
                $"`{name}` is no service, and this function does not get it as a local.",
                name switch
                {
                    "$delegate" => "Only a decorator gets it.",
                    "$scope" => "Only a controller gets it. Use `$rootScope`, take the scope as an argument, or use a directive's link function.",
                    _ => "Only the controller of a directive or a component gets it.",
                }),
            _ => null,
        };
}
