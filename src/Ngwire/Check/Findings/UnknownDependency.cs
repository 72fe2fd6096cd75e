using Ngwire.Model;
using Ngwire.Text;

namespace Ngwire.Check;

internal sealed class UnknownDependency : Rule
{
    // A slip is made once or twice. A name that is asked for more often comes from some library.
    private const int SlipLimit = 2;

    public override string Code => "unknown-dependency";

    public override string Summary => "Nothing provides this name.";

    public override string Explanation => """
        The injector fails with `Unknown provider: fooProvider <- foo` when it first needs the function. The names in annotations and
        parameters are checked, and those given to `decorator`, `$httpProvider.interceptors` and `$injector.get`.

        AngularJS's own names are known, and so are derived names (`xFilter`, `xDirective`, `xProvider`) and locals such as `$delegate` and
        resolve keys. A provider that is registered as `fooProvider` makes the service `fooProvider` and the provider
        `fooProviderProvider`; the finding says so.

        If the app needs a module that is not among the inputs, or registers names that it computes, any name may exist. Then a name is
        reported only if it is nearly a known one and is asked for at most twice. `--lib` gives the missing modules.

        A function that only a marker calls injected may get any local, so there only a near miss counts, as a warning. For `$injector.get`
        a near miss is a warning and any other name an info, unless `$injector.has` or a `try` guards the call. A `try` around
        `$injector.invoke` makes the function's names optional too.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).value('limit', 5).run(['limt', function (limit) {}]);",
        "angular.module('app', []).value('limit', 5).run(['limit', function (limit) {}]);");

    public override IEnumerable<Finding> Find(Project project)
    {
        var catalogue = project.Catalogue;
        var unknown = Requests(project).Where(request => IsUnknown(request, catalogue)).ToList();
        var owners = project.App.Registrations.SelectMany(definition => definition.Consumers.Select(consumer => (consumer, definition.Name)))
            .ToLookup(pair => pair.consumer, pair => pair.Name);
        var services = catalogue.ServiceNames.ToList();
        var candidates = new NameIndex([.. services, .. services.Select(name => name + Catalogue.ProviderSuffix), "$injector", "$provide",
            "$scope", "$element"]);
        foreach (var requests in unknown.GroupBy(request => request.Need.Name))
        {
            var name = requests.Key;

            // A service that wraps a library's often takes nearly its name.
            var wrappers = requests.Select(request => request.Consumer).OfType<Consumer>().SelectMany(consumer => owners[consumer]).ToHashSet();
            var intended = requests.DistinctBy(request => request.Need.Place).Count() <= SlipLimit
                ? Slips.Intended(name, candidates, candidate => !wrappers.Contains(candidate))
                : null;
            var misnamed = MisnamedProvider(name, catalogue);
            foreach (var (need, consumer, isFetched) in requests)
            {
                var isSlip = intended is not null || misnamed is not null;
                if (isSlip || (catalogue.RulesOut(name) && consumer is not { Locals: null }))
                {
                    // Libraries fetch optional services in code that runs only if the app asks for it.
                    var severity = isFetched ? (isSlip ? Severity.Warning : Severity.Info) : consumer is { Locals: null } ? Severity.Warning : Severity;
                    yield return new Finding(need.Place, severity, $"Nothing provides `{name}`.",
                        misnamed ?? Advise(name, consumer, project, intended ?? Slips.Suggestion(name, candidates)))
                    { MissingService = name };
                }
            }
        }
    }

    private static IEnumerable<Request> Requests(Project project) =>
    [
        .. project.App.Consumers.Where(consumer => !consumer.Injection.MayFailOnPurpose)
            .SelectMany(consumer => consumer.Needs.Select(need => new Request(need, consumer))),
        .. project.App.Named(ReferenceKind.Interceptor).Select(need => new Request(need)),
        .. project.App.Registrations.Where(definition => definition is { Kind: "decorator", IsCertain: true, Place.IsGuarded: false })
            .Select(decorator => new Request(new Mention(decorator.Name, decorator.Place))),
        .. project.App.Named(ReferenceKind.Fetch).Where(need => !need.Place.IsInTry && !project.Catalogue.Loose.Tested.Contains(need.Name))
            .Select(need => new Request(need, IsFetched: true)),
    ];

    /// <summary>A name that exists, but not here, is a matter of <see cref="WrongPhase"/>.</summary>
    private static bool IsUnknown(Request request, Catalogue catalogue)
    {
        var (name, consumer) = (request.Need.Name, request.Consumer);
        if (catalogue.IsService(name) || catalogue.IsForConfig(name))
        {
            return consumer is { Phase: Phase.Config } && !catalogue.IsForConfig(name) && IsMisnamedProvider(name, catalogue);
        }

        var service = Catalogue.WithoutProvider(name) ?? name;
        return (consumer is null || !(catalogue.MayBeLocal(consumer, name) || WrongPhase.IsStrayLocal(consumer, name)))
            && (catalogue.UnusedModuleWith(service) is not null || catalogue.IsOnlyConstant(service)
                || !(catalogue.Loose.Registered.Contains(name) || catalogue.Loose.Registered.Contains(service)));
    }

    /// <summary><c>provider('fooProvider', ...)</c></summary>
    public static bool IsMisnamedProvider(string name, Catalogue catalogue) =>
        Catalogue.WithoutProvider(name) is not null && catalogue.DefinitionsOf(name).Any(definition => definition.Kind == "provider");

    private static string? MisnamedProvider(string name, Catalogue catalogue) =>
        (Catalogue.WithoutProvider(name) ?? name) is var service && IsMisnamedProvider(service + Catalogue.ProviderSuffix, catalogue)
            ? $"The provider is registered as `{service}Provider`, and AngularJS adds the suffix itself, which makes it "
                + $"`{service}ProviderProvider`. Register it as `{service}`."
            : null;

    private static string Advise(string name, Consumer? consumer, Project project, string? nearest)
    {
        var service = Catalogue.WithoutProvider(name) ?? name;
        return project.Catalogue.UnusedModuleWith(service) is { } module ? $"It comes from the module `{module}`. Add that to the modules that yours needs."
            : project.Catalogue.IsOnlyConstant(service) ? $"A constant has no provider. Ask for `{service}` itself."
            : project.App.Registrations.Any(definition => definition.Kind == "controller" && definition.Name == name)
                ? $"`{name}` is a controller, which cannot be injected. Move what is shared into a service, or use `$controller`."
            : project.Catalogue.IsService(name + "Filter") ? $"The filter `{name}` is injected as `{name}Filter`."
            : Catalogue.WithoutProvider(service) is { } stem && project.Catalogue.IsService(stem) ? $"The provider of `{stem}` is `{service}`, with one suffix."
            : nearest is not null ? $"Did you mean `{nearest}`?"
            : service != name && consumer is { Phase: Phase.Run } ? $"AngularJS reports this as `{name}Provider <- {name}`. Register `{service}`, and ask for that."
            : "Register it, or give the script that does with --lib.";
    }

    private sealed record Request(Mention Need, Consumer? Consumer = null, bool IsFetched = false);
}
