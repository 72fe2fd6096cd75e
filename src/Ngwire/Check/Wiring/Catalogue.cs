using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Syntax;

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
    private readonly ILookup<string, Registration> definitions;
    private readonly ILookup<string, Registration> inUnusedLibraries;
    private readonly HashSet<Registration> own;
    private readonly HashSet<string> builtInServices;
    private readonly HashSet<string> builtInConstants;

    /// <param name="app">The inputs.</param>
    /// <param name="vendors">The libraries.</param>
    /// <param name="loose">What the syntax of both shows.</param>
    /// <param name="isReadable">False if a file could not be read.</param>
    public Catalogue(AppModel app, Vendors vendors, LooseNames loose, bool isReadable)
    {
        Loose = loose;
        (this.app, libraries, Modules, BuiltIn, IsReadable) = (app, vendors.Model, vendors.Modules, vendors.BuiltIn, isReadable);
        builtInServices = [.. Modules.BuiltInParts.SelectMany(part => part.Services)];
        builtInConstants = [.. Modules.BuiltInParts.SelectMany(part => part.Constants)];

        var all = app.Registrations.Concat(libraries.Registrations)
            .Where(definition => definition is { Service: not null, Kind: not "decorator" });
        own = [.. app.Registrations];
        var byUse = all.ToLookup(definition =>
            !KnowsAllModules || definition.Module is null || Modules.Used.Contains(definition.Module) || own.Contains(definition));
        definitions = byUse[true].ToLookup(definition => definition.Service!);
        inUnusedLibraries = byUse[false].ToLookup(definition => definition.Service!);
    }

    public LoadedModules Modules { get; }

    public BuiltInNames BuiltIn { get; }

    public bool IsReadable { get; }

    /// <summary>Whether every file was read, and followed to the end.</summary>
    public bool IsWhole => IsReadable && app.IsComplete;

    /// <summary>Whether no file or call can define a module that is not listed.</summary>
    public bool KnowsAllDefinedModules => IsWhole && !app.Modules.Named(null).Any();

    /// <summary>Whether every module that the app loads is among the inputs, the libraries or the built-in names.</summary>
    public bool KnowsAllModules => IsWhole && Modules.AreAllKnown;

    public LooseNames Loose { get; }

    /// <summary>The inline scripts of the pages that a search came upon.</summary>
    public IEnumerable<BoundFile> PageScripts => libraries.Files.Where(file => file.Source.Page is not null);

    public IEnumerable<string> ServiceNames => definitions.Select(named => named.Key).Concat(builtInServices)
        .Concat(KnownModules.ByService.Keys.Where(IsService)).Where(name => !name.StartsWith("$$", StringComparison.Ordinal)).Distinct();

    public HashSet<string> ControllerNames => field ??=
    [
        .. app.Registrations.Concat(libraries.Registrations).Where(named => named.Kind == "controller").Select(named => named.Name),
        .. Modules.BuiltInParts.SelectMany(part => part.Controllers), .. Loose.Controllers,
    ];

    public IEnumerable<string> ModuleNames => app.Modules.Definitions.Concat(libraries.Modules.Definitions)
        .Select(module => module.Name).OfType<string>().Concat(KnownModules.ByName.Keys).Concat(BuiltInNames.ModuleNames).Distinct();

    /// <summary>
    /// The first words of the libraries' directives, less those of the app's own. Libraries have elements that only their style sheets
    /// know.
    /// </summary>
    public HashSet<string> LibraryDirectivePrefixes => field ??=
    [
        .. NamesWith("Directive").Where(name => !definitions[name + "Directive"].Any(IsOwn)).Select(Words.First)
            .Except(app.Registrations.Where(definition => definition.Kind is "directive" or "component")
            .CountBy(named => Words.First(named.Name))
                .Where(prefix => prefix.Value > 2).Select(prefix => prefix.Key)),
    ];

    /// <summary>
    /// The names of the app's files, and of its outermost functions and variables, as <see cref="Words.Joined"/> gives them.
    /// </summary>
    public HashSet<string> Namesakes => field ??=
    [
        .. app.Files.SelectMany(file => file.Declared.Where(variable => variable is { Kind: not VariableKind.Parameter, Owner.Depth: <= 1 })
            .Select(variable => variable.Name)
            .Concat([Path.GetFileNameWithoutExtension(file.Source.Path), Path.GetFileName(file.Source.Path).Split('.')[0]]))
            .Distinct().Select(Words.Joined),
    ];

    /// <summary>AngularJS 1.2 takes a global function for a controller, and versions up to 1.6 do so on request.</summary>
    public bool MayTakeGlobalControllers => !app.Registrations.Any(definition => definition.Kind == "controller")
        || app.Files.Any(file => file.KeyedParts.Exists(part => part.StaticKey == "allowGlobals"))
        || BuiltIn.VersionOf(KnownLibraries.All[0]) is { Major: 1, Minor: < 3 };

    /// <summary>Whether a list has the directive. <see cref="IsService"/> takes any name that starts with <c>ng</c> for one.</summary>
    public bool IsKnownDirective(string name) => builtInServices.Contains(name + "Directive");

    /// <summary>Whether some library gives a local of this name.</summary>
    public static bool IsCommonLocal(string name) => TableLocals.Contains(name);

    public static string? WithoutProvider(string name) =>
        name.Length > ProviderSuffix.Length && name.EndsWith(ProviderSuffix, StringComparison.Ordinal)
            ? name[..^ProviderSuffix.Length] : null;

    public bool IsOwn(Registration definition) => own.Contains(definition);

    public IEnumerable<Registration> DefinitionsOf(string service) => definitions[service];

    /// <summary>The registered names of one kind, without their suffix.</summary>
    public IEnumerable<string> NamesWith(string suffix) =>
        ServiceNames.Where(name => name.EndsWith(suffix, StringComparison.Ordinal)).Select(name => name[..^suffix.Length]);

    /// <summary>Whether it is a service, or something that only looks like a registration names it.</summary>
    public bool MayExist(string service) => IsService(service) || Loose.Registered.Contains(service);

    /// <summary>Whether the injector of the run phase has it.</summary>
    public bool IsService(string name) => name == "$injector" || definitions.Contains(name) || builtInServices.Contains(name)
        || (KnownModules.HasBuiltInForm(name) && WithoutProvider(name) is null)
        || (KnownModules.ByService.TryGetValue(name, out var module)
            && (Modules.Used.Contains(module.Name) ? module.IsOfficial : !KnowsAllModules));

    /// <summary>Whether the injector of the config phase has it.</summary>
    public bool IsForConfig(string name) => name is "$injector" or "$provide" || builtInConstants.Contains(name)
        || definitions[name].Any(definition => definition.Kind == "constant")
        || (WithoutProvider(name) is { } service && IsService(service) && !IsOnlyConstant(service));

    public bool IsOnlyConstant(string name) =>
        definitions.Contains(name) && definitions[name].All(definition => definition.Kind == "constant");

    /// <summary>Whether code registers names of this kind that it computes.</summary>
    /// <param name="suffix">That of the kind; null for controllers.</param>
    public bool HasUnnamed(string? suffix) => suffix is null ? Loose.HasComputedControllers
        : app.UnnamedSuffixes.Contains(suffix) || libraries.UnnamedSuffixes.Contains(suffix)
            || (!libraries.IsComplete && Loose.FilesWithComputedNames.Overlaps(libraries.Files));

    /// <summary>Whether a module that is not among the inputs is named like the service, and so may have a constant of that name.</summary>
    public bool HasMissingNamesake(string service) =>
        Modules.Missing.Exists(module => module.Split('.', '-')[^1].Equals(service, StringComparison.OrdinalIgnoreCase))
        || (Modules.Presumed.Count > 0 && !definitions.Contains(service) && !service.StartsWith('$'));

    /// <summary>A module that has the service, and that the app does not load.</summary>
    public string? UnusedModuleWith(string service) => inUnusedLibraries[service].FirstOrDefault()?.Module
        ?? (KnownModules.ByService.GetValueOrDefault(service)?.Name is { } module && !Modules.Used.Contains(module) && !IsService(service)
            ? module
            : null);

    /// <summary>Another version of a library that the app loads, if that has the service.</summary>
    public KnownLibrary? OtherVersionWith(string service) =>
        BuiltInNames.With(service).LastOrDefault(pair => Modules.Used.Contains(pair.Module.Name)).Library;

    /// <summary>Whether the function may get the name as a local.</summary>
    public bool MayBeLocal(Consumer consumer, string name) => consumer.HasLocal(name)
        || (consumer.HasHiddenLocals && (Loose.Locals.Contains(name) || (IsCommonLocal(name) && !RulesOutCommonLocals(consumer))));

    /// <summary>A state's resolves and hooks get more locals, but never those of a controller.</summary>
    private static bool RulesOutCommonLocals(Consumer consumer) =>
        consumer.Locals is { HasMore: true } locals && !locals.Names.Contains("$scope");
}
