using Ngwire.JavaScript;

namespace Ngwire.Check;

internal sealed class ModuleNotLoaded : Rule
{
    public override string Code => "module-not-loaded";

    public override string Summary => "A service belongs to a module that the app does not load.";

    public override string Explanation => """
        The injector knows only the modules that `ng-app` or `angular.bootstrap` names, and those that they need. A script that is loaded
        adds nothing by itself, so the injector fails with `Unknown provider`.

        It is an error in a config or run block, and a warning in a function that may never be needed. Where the inputs hold several apps,
        it is reported only if none that loads the function also loads the service. Nothing is reported if no input starts the app, or
        if modules are loaded later or by computed names.
        """;

    public override (string Faulty, string Corrected) Example => (
        """
        angular.module('limits', []).value('limit', 5);
        angular.module('app', []).run(['limit', function (limit) {}]);
        angular.bootstrap(document, ['app']);
        """,
        """
        angular.module('limits', []).value('limit', 5);
        angular.module('app', ['limits']).run(['limit', function (limit) {}]);
        angular.bootstrap(document, ['app']);
        """);

    public override IEnumerable<Finding> Find(Project project)
    {
        var (app, catalogue) = (project.App, project.Catalogue);
        var apps = Roots(project).ConvertAll(catalogue.Modules.Closure);
        if (!catalogue.KnowsAllDefinedModules || catalogue.Modules.HasUnnamed || catalogue.HasUnnamed("") || LoadsLater(project)
            || catalogue.Modules.LacksOwn || catalogue.Modules.MissingPackages.Count > 0
            || !apps.TrueForAll(loaded => loaded.Any(module => app.Modules.Named(module).Any())))
        {
            return [];
        }

        return
            from consumer in app.Consumers
            where consumer is { Site.Module: not null, Locals: not null } && !consumer.Injectable.Place.IsInTest
            let users = apps.FindAll(loaded => loaded.Contains(consumer.Site!.Module!))
            where users.Count > 0
            from need in consumer.Needs
            let service = catalogue.IsService(need.Name) ? need.Name : Catalogue.WithoutProvider(need.Name) ?? need.Name
            let homes = catalogue.DefinitionsOf(service).Select(definition => definition.Module).ToList()
            where homes.Count > 0 && homes.TrueForAll(home => home is not null && !users.Exists(loaded => loaded.Contains(home)))
            where !catalogue.MayBeLocal(consumer, need.Name) && !BuiltInNames.With(service).Any()
            let isSure = consumer.Site!.Row.Method is "config" or "run" && catalogue.KnowsAllModules
            select new Finding(need.Place, isSure ? Severity : Severity.Warning,
                $"`{need.Name}` belongs to the module `{homes[0]}`, which the app does not load.",
                $"Add `{homes[0]}` to the modules that `{consumer.Site!.Module}` needs.")
            { MissingService = need.Name };
    }

    /// <summary>The modules that each app starts from.</summary>
    private static List<List<string>> Roots(Project project) =>
    [
        .. project.Templates.RootModules.Select(root => (List<string>)[root]),
        .. project.App.Sites.Where(site => site.Row.Path == "angular.bootstrap" && !site.Place.IsInTest).Select(site =>
            project.App.Modules.Loaded.Where(loaded => site.Place.Holds(loaded.Place)).Select(loaded => loaded.Name).ToList()),
    ];

    private static bool LoadsLater(Project project) => project.Catalogue.Modules.Used.Contains("oc.lazyLoad") || project.Unread.Count > 0
        || project.App.Sites.Any(site => site.Row.Method is "loadNewModules" or "resumeBootstrap")
        || project.App.Files.Any(file => file.KeyedParts.Exists(part => part.StaticKey == "_invokeQueue"));
}
