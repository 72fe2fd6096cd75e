using Ngwire.Libraries;
using Ngwire.Projects;

namespace Ngwire.Check;

/// <summary>The built-in names of libraries, for the versions that an app's manifests ask for.</summary>
internal sealed class BuiltInNames(Manifests manifests)
{
    private static readonly ILookup<string, (KnownLibrary Library, LibraryModule Module)> ByModule =
        Pairs.ToLookup(pair => pair.Module.Name);

    private static readonly ILookup<string, (KnownLibrary Library, LibraryModule Module)> ByService =
        Pairs.SelectMany(pair => pair.Module.Services.Select(name => (name, pair))).ToLookup(entry => entry.name, entry => entry.pair);

    private static readonly ILookup<string, KnownLibrary> ByPackage = KnownLibraries.All
        .SelectMany(library => library.Packages.Select(name => (name, library))).ToLookup(entry => entry.name, entry => entry.library);

    private readonly Dictionary<string, Version?> versions = [];

    public static IEnumerable<string> ModuleNames => ByModule.Select(module => module.Key);

    private static IEnumerable<(KnownLibrary Library, LibraryModule Module)> Pairs =>
        KnownLibraries.All.SelectMany(library => library.Modules.Select(module => (library, module)));

    /// <summary>The modules that have the service, in any version of their libraries.</summary>
    public static IEnumerable<(KnownLibrary Library, LibraryModule Module)> With(string service) => ByService[service];

    /// <summary>The parts of a module. Without a version to go by, those of every version count.</summary>
    public IEnumerable<LibraryModule> PartsOf(string module) =>
        ByModule[module].Where(pair => Applies(pair.Library)).Select(pair => pair.Module);

    public bool Creates(string module) => PartsOf(module).Any(part => part.Requires is not null);

    public IEnumerable<string> ModulesOf(string specifier) =>
        ByPackage[Specifiers.SplitPackage(specifier).Package].Where(Applies).SelectMany(library => library.Modules)
            .Select(module => module.Name);

    /// <summary>Whether the app has the very version that the module's names were drawn from.</summary>
    public bool IsExact(string module) => KnownModules.ByName.GetValueOrDefault(module) is { IsOfficial: true }
        || ByModule[module].Any(pair => pair.Module.Requires is not null && VersionOf(pair.Library) == Shortened(pair.Library.Version));

    public Version? VersionOf(KnownLibrary library) => versions.TryGetValue(library.Packages[0], out var known)
        ? known
        : versions[library.Packages[0]] =
            manifests.VersionOf(ByPackage[library.Packages[0]].SelectMany(other => other.Packages).Distinct());

    private static Version Shortened(Version version) => new(version.Major, version.Minor);

    /// <summary>Each generation was drawn from its last version, so the app's is the first that is not older.</summary>
    private bool Applies(KnownLibrary library) => ByPackage[library.Packages[0]] is var generations
        && (generations.Count() == 1 || VersionOf(library) is not { } version
            || ReferenceEquals(library, generations.FirstOrDefault(other => Shortened(other.Version) >= version) ?? generations.Last()));
}
