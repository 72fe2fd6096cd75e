using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>The modules that an app loads, and how well each is known: from source, from the built-in names, or not at all.</summary>
internal sealed class LoadedModules
{
    private readonly AppModel app;
    private readonly AppModel libraries;
    private readonly BuiltInNames builtIn;
    private readonly ILookup<string, string> filesOfPackage;

    /// <param name="app">The inputs.</param>
    /// <param name="libraries">The vendor scripts.</param>
    /// <param name="builtIn">The names that need no script.</param>
    /// <param name="filesOfPackage">The vendor scripts that each import loads.</param>
    /// <param name="roots">The modules that pages name in <c>ng-app</c>.</param>
    public LoadedModules(AppModel app, AppModel libraries, BuiltInNames builtIn, ILookup<string, string> filesOfPackage, List<string> roots)
    {
        (this.app, this.libraries, this.builtIn, this.filesOfPackage) = (app, libraries, builtIn, filesOfPackage);
        Used = Closure(app.Modules.Definitions.Select(module => module.Name).OfType<string>()
            .Concat(app.Modules.Required.Concat(app.Modules.Lookups).Select(mention => mention.Name))
            .Concat(app.Modules.Named(null).SelectMany(module => module.Packages).SelectMany(OfPackage))
            .Concat(roots.Where(root => Named(root).Any()))
            .Concat(app.Sites.Any(site => site.Row.Receiver == Receivers.Mock) ? [KnownModules.Mock] : []).Append(KnownModules.Core));
        var definitions = Used.SelectMany(Named).Concat(app.Modules.Named(null)).ToList();
        WithoutSource = [.. Used.Where(name => !Named(name).Any()).Order(StringComparer.Ordinal)];
        Missing = WithoutSource.FindAll(name => !IsBuiltIn(name) && !IsForTemplates(name));
        MissingPackages =
        [
            .. definitions.SelectMany(module => module.Packages).Where(package => !OfPackage(package).Any() && !IsForTemplates(package))
                .Distinct().Order(StringComparer.Ordinal),
        ];
        HasUnnamed = app.Modules.Definitions.Count == 0 || app.Modules.LoadsMore || definitions.Exists(module => module.RequiresMore);
    }

    public HashSet<string> Used { get; }

    public List<string> WithoutSource { get; }

    /// <summary>Those of which nothing is known.</summary>
    public List<string> Missing { get; }

    /// <summary>The imports in lists of modules of which nothing is known.</summary>
    public List<string> MissingPackages { get; }

    /// <summary>Whether the app may load modules that its code does not name.</summary>
    public bool HasUnnamed { get; }

    public bool AreAllKnown => !HasUnnamed && Missing.Count + MissingPackages.Count == 0;

    /// <summary>Whether a part of the app itself seems to be missing.</summary>
    public bool LacksOwn => Missing.Exists(module => IsOfOwnFamily(module.Replace('-', '.')));

    /// <summary>Those whose names are taken from another version, or taken to be none.</summary>
    public List<string> Presumed => field ??= [.. WithoutSource.Except(Missing).Where(name => !builtIn.IsExact(name))];

    /// <summary>The built-in names of the loaded modules. A library's source overrules them, unless they are for its version.</summary>
    public IEnumerable<LibraryModule> BuiltInParts => Used.SelectMany(name =>
        builtIn.PartsOf(name).Where(part => part.Requires is null || !Named(name).Any() || builtIn.IsExact(name)));

    private ILookup<string?, ModuleDefinition> LooseDefinitions => field ??=
        app.Files.Concat(libraries.Files).SelectMany(Analysis.RegistrationCalls.ModulesIn).ToLookup(module => module.Name);

    /// <summary>A build makes such a module from the HTML files, and it provides nothing.</summary>
    public static bool IsForTemplates(string module) =>
        Words.Of(module).Exists(word => word is "templates" or "template" or "tpls" or "partials")
        || module.EndsWith(".html", StringComparison.Ordinal);

    /// <summary>Whether it starts like one of the app's own, as <c>shop.cart</c> does. Apps and libraries share some prefixes.</summary>
    public bool IsOfOwnFamily(string module) => module.Split('.')[0] is not ("ui" or "ng" or "angular") and var family
        && app.Modules.Definitions.Any(own => own.Name?.Split('.')[0] == family);

    public bool IsBuiltIn(string module) =>
        KnownModules.ByName.GetValueOrDefault(module) is { IsOfficial: true } || builtIn.Creates(module);

    /// <summary>Where the flow finds no definition, the syntax stands in.</summary>
    public IEnumerable<ModuleDefinition> Named(string name) =>
        app.Modules.Named(name).Any() || (libraries.IsComplete && libraries.Modules.Named(name).Any())
            ? app.Modules.Named(name).Concat(libraries.Modules.Named(name))
            : LooseDefinitions.Contains(name) ? LooseDefinitions[name] : libraries.Modules.Named(name);

    /// <summary>The modules, and all that they need.</summary>
    public HashSet<string> Closure(IEnumerable<string> modules)
    {
        var reached = new HashSet<string>();
        var pending = new Stack<string>(modules);
        while (pending.TryPop(out var name))
        {
            foreach (var required in reached.Add(name) ? RequiredBy(name) : [])
            {
                pending.Push(required);
            }
        }

        return reached;
    }

    private IEnumerable<string> RequiredBy(string name) => Named(name).Any()
        ? Named(name).SelectMany(module => module.Requires.Select(required => required.Name).Concat(module.Packages.SelectMany(OfPackage)))
        : builtIn.PartsOf(name).SelectMany(part => part.Requires ?? []).Where(IsBuiltIn);

    private IEnumerable<string> OfPackage(string specifier) => builtIn.ModulesOf(specifier).Concat(libraries.Modules.Definitions
        .Where(module => filesOfPackage[specifier].Contains(module.Place.File.Source.Path)).Select(module => module.Name).OfType<string>());
}
