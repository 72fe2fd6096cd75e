using Ngwire.Model;

namespace Ngwire.Libraries;

/// <summary>The sites in force, by the path of what is called.</summary>
internal sealed class SiteTable
{
    private readonly Dictionary<string, List<Site>> byPath = [];
    private readonly HashSet<string> paths = [];
    private readonly ulong initials;
    private readonly int longestPath;

    public SiteTable(IEnumerable<Site> sites)
    {
        foreach (var site in sites)
        {
            if (!byPath.TryAdd(site.Path, [site]))
            {
                byPath[site.Path].Add(site);
            }

            initials |= Bit(site.Path[0]);
            longestPath = Math.Max(longestPath, site.Path.Length);
            for (var path = site.Path; paths.Add(path) && path.LastIndexOf('.') is > 0 and var dot;)
            {
                path = path[..dot];
            }
        }
    }

    public static IReadOnlyList<SiteLibrary> Libraries { get; } =
    [
        CoreSites.Core, CoreSites.Routes, CoreSites.Mocks, UiRouterSites.Library, AddOnSites.Extras, AddOnSites.Permission,
        AddOnSites.RouteSegment, AddOnSites.Jwt, WidgetSites.Bootstrap, WidgetSites.Material, WidgetSites.NgDialog,
        WidgetSites.ModalService, WidgetSites.Formly, WidgetSites.Strap, CoreSites.ModuleExtensions, WidgetSites.Dashboard,
    ];

    // Built at its first use, which `--explicit-only` never makes. Two threads may both build it, to the same effect.
    private static SiteTable Usual => field ??= new(BuiltIn([]));

    /// <summary>The built-in table. It never changes, so projects and threads share the one without optional libraries.</summary>
    public static SiteTable With(IReadOnlyList<string> enabled) => enabled.Count == 0 ? Usual : new(BuiltIn(enabled));

    public static SiteTable Empty => field ??= new([]);

    public static IEnumerable<Site> BuiltIn(IReadOnlyList<string> enabled) =>
        Libraries.Where(library => !library.IsOptional || enabled.Contains(library.Name)).SelectMany(library => library.Sites);

    /// <summary>Whether the module belongs to one of the libraries, so that its services are what the table says.</summary>
    public static bool IsLibraryModule(string? module) => module is not null
        && Libraries.SelectMany(library => library.Modules).Any(start => module.StartsWith(start, StringComparison.Ordinal));

    /// <summary>Whether every method returns the receiver, so that calls chain.</summary>
    public static bool Chains(string receiver) =>
        receiver is Receivers.Module or Receivers.Preset || receiver.EndsWith("Provider", StringComparison.Ordinal);

    public IReadOnlyList<Site> At(string path) => byPath.GetValueOrDefault(path) ?? [];

    public IEnumerable<Site> On(string receiver) => byPath.Values.SelectMany(sites => sites).Where(site => site.Receiver == receiver);

    /// <summary>Whether the path is a site's, or the start of one.</summary>
    public bool LeadsToSite(string path) => paths.Contains(path);

    /// <summary>The same for a path's member, without making a string.</summary>
    public bool LeadsToSite(string owner, string key)
    {
        var length = owner.Length + 1 + key.Length;
        if (length > longestPath)
        {
            return false;
        }

        Span<char> path = stackalloc char[length];
        owner.CopyTo(path);
        path[owner.Length] = '.';
        key.CopyTo(path[(owner.Length + 1)..]);
        return paths.GetAlternateLookup<ReadOnlySpan<char>>().Contains(path);
    }

    // Every name in a file is asked for, and few begin as a service's does.
    public bool IsService(string name) => name.Length > 0 && (initials & Bit(name[0])) != 0
        && name is not (Receivers.Angular or Receivers.Module or Receivers.Preset) && paths.Contains(name);

    private static ulong Bit(char initial) => 1UL << initial;
}
