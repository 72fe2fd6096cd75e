using Ngwire.Libraries;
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

        It is an error if all that the app loads is known, or if the name is nearly a known one and is asked for at most twice. Otherwise
        [the evidence is weighed](check.md#names-that-may-come-from-elsewhere).

        A function that only a marker calls injected may get any local, so there it is a warning at most. So it is for `$injector.get`,
        unless `$injector.has` or a `try` guards the call; under a condition it is an info. A `try` around `$injector.invoke` makes the
        function's names optional too.
        """;

    public override (string Faulty, string Corrected) Example => (
        "angular.module('app', []).value('limit', 5).run(['limt', function (limit) {}]);",
        "angular.module('app', []).value('limit', 5).run(['limit', function (limit) {}]);");

    public override IEnumerable<Finding> Find(Project project)
    {
        var catalogue = project.Catalogue;
        var doubtful = ForeignCalls.Doubtful(project.App);
        var unknown = Requests(project).Where(request => !doubtful.Contains(request.Consumer?.Site) && IsUnknown(request, catalogue))
            .ToList();
        var owners = project.App.Registrations.SelectMany(definition =>
            definition.Consumers.Select(consumer => (consumer, definition.Name)))
            .ToLookup(pair => pair.consumer, pair => pair.Name);
        var services = catalogue.ServiceNames.ToList();
        var candidates = new NameIndex([.. services, .. services.Select(name => name + Catalogue.ProviderSuffix), "$injector", "$provide",
            "$scope", "$element"]);
        var byName = unknown.ToLookup(request => request.Need.Name);
        var verdicts = project.Weigh(suffix: "", [.. byName.Where(requests => !IsOfUnnamedKind(requests.Key, catalogue))
            .Select(requests => new Suspect(requests.Key, [.. requests.Select(request => Spot.Of(request.Need.Place))]))]);
        var isCrowd = byName.Count > Slips.MostSuggestions;
        foreach (var requests in byName)
        {
            var name = requests.Key;
            Severity? verdict = verdicts.TryGetValue(name, out var weighed) ? weighed : null;
            var intended = isCrowd && verdict is not null ? null : Intended(requests, owners, candidates, catalogue);
            var misnamed = MisnamedProvider(name, catalogue);
            var isSlip = intended is not null || misnamed is not null;
            if (!isSlip && verdict is null)
            {
                continue;
            }

            project.Unchecked.Remove(name);
            var nearest = intended ?? (isCrowd ? null : Slips.Suggestion(name, candidates));
            foreach (var request in requests)
            {
                if ((isSlip ? SeverityOfSlip(request) : SeverityOf(request, verdict!.Value, project)) is { } severity)
                {
                    var help = misnamed ?? Advise(name, request.Consumer, project, nearest);
                    yield return new Finding(request.Need.Place, severity, $"Nothing provides `{name}`.", help) { MissingService = name };
                }
            }
        }
    }

    private static Severity SeverityOfSlip(Request request) =>
        request is { IsFetched: true } or { Consumer.Locals: null } ? Severity.Warning : Severity.Error;

    /// <summary>Null where the name may well be a local, or something that a test provides.</summary>
    private static Severity? SeverityOf(Request request, Severity verdict, Project project) => request switch
    {
        { Need.Place.IsInTest: true } when verdict != Severity.Error || SeverityOfSlip(request) != Severity.Error => null,

        // Libraries fetch optional services in code that runs only if the app asks for it.
        { IsFetched: true } => request.Need.Place.IsGuarded ? Severity.Info : Severity.Warning,
        { Consumer.Locals: null } => IsNamedLikeService(request.Need.Name, project) ? Severity.Warning : null,
        _ => verdict,
    };

    /// <summary>The known name for which this one is a slip. While a module is missing, only one edit away is near enough.</summary>
    private static string? Intended(
        IGrouping<string, Request> requests, ILookup<Consumer, string> owners, NameIndex candidates, Catalogue catalogue)
    {
        var name = requests.Key;
        if (requests.DistinctBy(request => request.Need.Place).Count() > SlipLimit || BuiltInNames.With(name).Any())
        {
            return null;
        }

        // A service that wraps a library's often takes nearly its name.
        var wrappers = requests.Select(request => request.Consumer).OfType<Consumer>().SelectMany(consumer => owners[consumer]).ToHashSet();
        return Slips.Intended(name, candidates, candidate => !wrappers.Contains(candidate) && IsSurelyMeant(candidate, catalogue)
            && (catalogue.KnowsAllModules || EditDistance.Between(name.ToUpperInvariant(), candidate.ToUpperInvariant(), 1) <= 1));
    }

    /// <summary>Another version of a library may have nearly the name of one that is built in.</summary>
    private static bool IsSurelyMeant(string candidate, Catalogue catalogue) =>
        (Catalogue.WithoutProvider(candidate) ?? candidate) is var service
        && (catalogue.DefinitionsOf(service).Any() || KnownModules.ByService.ContainsKey(service) || !BuiltInNames.With(service).Any());

    private static bool IsOfUnnamedKind(string name, Catalogue catalogue) => Array.Exists(["Filter", "Directive", "-animation"],
        suffix => (Catalogue.WithoutProvider(name) ?? name).EndsWith(suffix, StringComparison.Ordinal) && catalogue.HasUnnamed(suffix));

    /// <summary>Where any local may be given, the name must end as the app's services do, or be asked for at a known site too.</summary>
    private static bool IsNamedLikeService(string name, Project project) =>
        Words.Of(name) is [_, .., "service" or "factory" or "svc" or "srv"]
        || project.App.Consumers.Any(other => other.Locals is not null && other.Needs.Any(need => need.Name == name));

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
        return project.Catalogue.OtherVersionWith(service) is { } other
                ? $"Version {other.Version} of `{other.Packages[0]}` has it, and yours does not. See what has taken its place."
            : project.Catalogue.UnusedModuleWith(service) is { } module
                ? $"It comes from the module `{module}`. Add that to the modules that yours needs."
            : project.Catalogue.IsOnlyConstant(service) ? $"A constant has no provider. Ask for `{service}` itself."
            : project.App.Registrations.Any(definition => definition.Kind == "controller" && definition.Name == name)
                ? $"`{name}` is a controller, which cannot be injected. Move what is shared into a service, or use `$controller`."
            : project.Catalogue.IsService(name + "Filter") ? $"The filter `{name}` is injected as `{name}Filter`."
            : Catalogue.WithoutProvider(service) is { } stem && project.Catalogue.IsService(stem)
                ? $"The provider of `{stem}` is `{service}`, with one suffix."
            : nearest is not null ? $"Did you mean `{nearest}`?"
            : BuiltInNames.With(service).FirstOrDefault() is { Module: { } known, Library: var library }
                ? $"`{library.Packages[0]}` has it, in the module `{known.Name}`. If that is meant, add it to the modules that yours needs."
            : service != name && consumer is { Phase: Phase.Run }
                ? $"AngularJS reports this as `{name}Provider <- {name}`. Register `{service}`, and ask for that."
            : "Register it, or give the script that does with --lib.";
    }

    private sealed record Request(Mention Need, Consumer? Consumer = null, bool IsFetched = false);
}
