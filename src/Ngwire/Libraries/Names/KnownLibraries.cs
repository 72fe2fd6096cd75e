namespace Ngwire.Libraries;

/// <summary>What one package registers on one module.</summary>
/// <param name="Name">The module's name.</param>
/// <param name="Requires">Null if the package only adds to a module that another creates.</param>
internal sealed record LibraryModule(string Name, string[]? Requires)
{
    /// <summary>Constants, filters and directives too, as the injector names them.</summary>
    public List<string> Services { get; } = [];

    public List<string> Constants { get; } = [];

    public List<string> Controllers { get; } = [];
}

/// <summary>One version of a package.</summary>
/// <param name="Version">The version that the names were drawn from.</param>
/// <param name="Packages">Its names on npm and Bower.</param>
internal sealed record KnownLibrary(Version Version, string[] Packages)
{
    public List<LibraryModule> Modules { get; } = [];
}

/// <summary>
/// The names of much-used libraries, which <c>scripts/known-libraries</c> draws from their packages. They are read at their first use,
/// which only <c>check</c> and its kin make. <see cref="KnownModules"/> has the few that cost nothing to ask for.
/// </summary>
internal static class KnownLibraries
{
    /// <summary>The versions of one package stand together, the oldest first.</summary>
    public static IReadOnlyList<KnownLibrary> All => field ??= Read();

    /// <summary>The globals of JavaScript and of browsers.</summary>
    public static IReadOnlySet<string> Globals => field ??= LinesOf("globals.txt").ToHashSet();

    private static List<KnownLibrary> Read()
    {
        List<KnownLibrary> libraries = [];
        foreach (var line in LinesOf("libraries.txt"))
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            switch (words[0])
            {
                case "package":
                    libraries.Add(new KnownLibrary(Version.Parse(words[1]), words[2..]));
                    break;
                case "module" or "extends":
                    libraries[^1].Modules.Add(new LibraryModule(words[1], words[0] == "module" ? words[2..] : null));
                    break;
                default:
                    Add(libraries[^1].Modules[^1], words[0], words[1..]);
                    break;
            }
        }

        return libraries;
    }

    private static void Add(LibraryModule module, string kind, string[] names)
    {
        var suffix = kind switch { "filters" => "Filter", "directives" => "Directive", _ => "" };
        (kind == "controllers" ? module.Controllers : module.Services).AddRange(Array.ConvertAll(names, name => name + suffix));
        module.Constants.AddRange(kind == "constants" ? names : []);
    }

    /// <summary>All but the heading.</summary>
    private static string[] LinesOf(string resource)
    {
        using var reader = new StreamReader(typeof(KnownLibraries).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)[1..];
    }
}
