using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>Every name that the app's injectors may know: its own, its libraries' and AngularJS's.</summary>
internal sealed class Catalogue
{
    public const string ProviderSuffix = "Provider";

    private static readonly HashSet<string> TableLocals =
    [
        "$scope", "$element", "$attrs", "$transclude", "$delegate", "$template", "$transition$", "$state$", "$stateParams", "$match",
        "$uibModalInstance", "$modalInstance", "mdPanelRef", "close",
    ];

    private readonly AppModel app;
    private readonly AppModel libraries;
    private readonly HashSet<string> used;
    private readonly HashSet<string> unnamedSuffixes;
    private readonly ILookup<string, Registration> definitions;
    private readonly ILookup<string, Registration> inUnusedLibraries;

    /// <param name="app">The inputs.</param>
    /// <param name="libraries">The vendor scripts.</param>
    /// <param name="isWhole">False if a file could not be read or followed to the end.</param>
    public Catalogue(AppModel app, AppModel libraries, bool isWhole)
    {
        this.app = app;
        this.libraries = libraries;
        unnamedSuffixes = [.. app.UnnamedSuffixes, .. libraries.UnnamedSuffixes];
        used = Closure(app.Modules.Definitions.Select(module => module.Name).OfType<string>()
            .Concat(app.Modules.Required.Concat(app.Modules.Lookups).Select(mention => mention.Name)).Append(KnownModules.Core));
        if (app.Sites.Any(site => site.Row.Receiver == Receivers.Mock))
        {
            used.Add(KnownModules.Mock);
        }

        KnowsAllDefinedModules = isWhole && !app.Modules.Named(null).Any();
        KnowsAllModules = isWhole && app.Modules.Definitions.Count > 0 && !app.Modules.LoadsMore
            && !app.Modules.Named(null).Any(module => module.RequiresMore) && used.All(IsFullyKnown);

        var all = app.Registrations.Concat(libraries.Registrations).Where(definition => definition is { Service: not null, Kind: not "decorator" });
        var own = app.Registrations.ToHashSet();
        var byUse = all.ToLookup(definition => !KnowsAllModules || definition.Module is null || used.Contains(definition.Module) || own.Contains(definition));
        definitions = byUse[true].ToLookup(definition => definition.Service!);
        inUnusedLibraries = byUse[false].ToLookup(definition => definition.Service!);
    }

    /// <summary>Whether no file or call can define a module that is not listed.</summary>
    public bool KnowsAllDefinedModules { get; }

    /// <summary>Whether every module that the app loads is among the inputs, the libraries or AngularJS's own.</summary>
    public bool KnowsAllModules { get; }

    public bool HasLibraries => libraries.Files.Count > 0;

    public LooseNames Loose => field ??= new LooseNames(app.Files.Concat(libraries.Files));

    public IEnumerable<string> ServiceNames => definitions.Select(named => named.Key).Concat(KnownModules.ByService.Keys.Where(IsService)).Distinct();

    public IEnumerable<string> ModuleNames => app.Modules.Definitions.Concat(libraries.Modules.Definitions)
        .Select(module => module.Name).OfType<string>().Concat(KnownModules.ByName.Keys).Distinct();

    /// <summary>Whether some library gives a local of this name.</summary>
    public static bool IsCommonLocal(string name) => TableLocals.Contains(name);

    public static string? WithoutProvider(string name) =>
        name.Length > ProviderSuffix.Length && name.EndsWith(ProviderSuffix, StringComparison.Ordinal) ? name[..^ProviderSuffix.Length] : null;

    public IEnumerable<Registration> DefinitionsOf(string service) => definitions[service];

    /// <summary>Where the flow did not get through the libraries, their syntax stands in.</summary>
    public IEnumerable<ModuleDefinition> ModulesNamed(string name) => libraries.IsComplete || app.Modules.Named(name).Any()
        ? app.Modules.Named(name).Concat(libraries.Modules.Named(name))
        : Loose.Modules.GetValueOrDefault(name) ?? libraries.Modules.Named(name);

    /// <summary>Whether the injector of the run phase has it.</summary>
    public bool IsService(string name) => name == "$injector" || definitions.Contains(name)
        || (KnownModules.HasBuiltInForm(name) && WithoutProvider(name) is null)
        || (KnownModules.ByService.TryGetValue(name, out var module) && (used.Contains(module.Name) || !KnowsAllModules));

    /// <summary>Whether the injector of the config phase has it.</summary>
    public bool IsForConfig(string name) => name is "$injector" or "$provide"
        || definitions[name].Any(definition => definition.Kind == "constant")
        || (WithoutProvider(name) is { } service && IsService(service) && !IsOnlyConstant(service));

    public bool IsOnlyConstant(string name) => definitions.Contains(name) && definitions[name].All(definition => definition.Kind == "constant");

    /// <summary>Whether a name that is not listed surely does not exist.</summary>
    public bool RulesOut(string name) =>
        KnowsAllModules && !unnamedSuffixes.Any(suffix => (WithoutProvider(name) ?? name).EndsWith(suffix, StringComparison.Ordinal))
        && (libraries.IsComplete || !Loose.FilesWithComputedNames.Overlaps(libraries.Files));

    /// <summary>Whether a module that is not among the inputs is named like the service, and so may have a constant of that name.</summary>
    public bool HasMissingNamesake(string service) => !KnowsAllModules
        && used.Any(module => module.Split('.', '-')[^1].Equals(service, StringComparison.OrdinalIgnoreCase) && !ModulesNamed(module).Any());

    /// <summary>A module that has the service, and that the app does not load.</summary>
    public string? UnusedModuleWith(string service) => inUnusedLibraries[service].FirstOrDefault()?.Module
        ?? (IsService(service) ? null : KnownModules.ByService.GetValueOrDefault(service)?.Name);

    /// <summary>Whether the function may get the name as a local.</summary>
    public bool MayBeLocal(Consumer consumer, string name) => consumer.HasLocal(name)
        || (consumer.HasHiddenLocals && (Loose.Locals.Contains(name) || (IsCommonLocal(name) && !RulesOutCommonLocals(consumer))));

    /// <summary>The modules, and all that they need.</summary>
    public HashSet<string> Closure(IEnumerable<string> modules)
    {
        var reached = new HashSet<string>();
        var pending = new Stack<string>(modules);
        while (pending.TryPop(out var name))
        {
            foreach (var required in reached.Add(name) ? ModulesNamed(name).SelectMany(module => module.Requires) : [])
            {
                pending.Push(required.Name);
            }
        }

        return reached;
    }

    /// <summary>A state's resolves and hooks get more locals, but never those of a controller.</summary>
    private static bool RulesOutCommonLocals(Consumer consumer) => consumer.Locals is { HasMore: true } locals && !locals.Names.Contains("$scope");

    private bool IsFullyKnown(string module) => ModulesNamed(module).ToList() is [_, ..] found
        ? found.TrueForAll(definition => !definition.RequiresMore)
        : KnownModules.ByName.GetValueOrDefault(module) is { IsOfficial: true };
}
