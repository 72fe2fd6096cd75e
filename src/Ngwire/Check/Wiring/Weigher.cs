using Ngwire.Model;

namespace Ngwire.Check;

/// <summary>A name that nothing known provides, with the places that ask for it.</summary>
internal sealed record Suspect(string Name, IReadOnlyList<Spot> Uses);

/// <summary>Tells whether a name that nothing known provides is a fault, or comes from code that is out of sight.</summary>
internal sealed class Weigher
{
    // A library's service that is used in more files than this would nearly always be known, or be named after its module.
    private const int ManyFiles = 3;

    // An app that works has few faults. Where more of its names are missing, a part of it is not among the inputs.
    private const int FewFaults = 3;
    private const int NamesPerFault = 12;

    private static readonly HashSet<string> EmptyWords =
        ["ng", "angular", "angularjs", "js", "ui", "app", "module", "modules", "service", "services", "directive", "directives", "lib"];

    private readonly Project project;
    private readonly string suffix;
    private readonly List<string> ownNames;
    private readonly bool hasUnnamed;

    /// <param name="project">The app.</param>
    /// <param name="suffix">That of the kind of name, as <see cref="Registration.SuffixOf"/> gives it; null for controllers.</param>
    public Weigher(Project project, string? suffix)
    {
        (this.project, this.suffix) = (project, suffix ?? "");
        ownNames = [.. project.App.Registrations.Where(own => Registration.SuffixOf(own.Kind) == suffix).Select(own => own.Name)
            .Distinct()];
        hasUnnamed = project.Catalogue.HasUnnamed(suffix);
    }

    private LoadedModules Modules => project.Catalogue.Modules;

    private ILookup<string, string> ByFirstWord => field ??= ownNames.ToLookup(Words.First);

    private ILookup<string, string> ByLastWord => field ??= ownNames.ToLookup(name => Words.Of(name).LastOrDefault(""));

    /// <summary>The app's own prefix, such as <c>shop</c> in <c>shop.cart</c>, tells nothing.</summary>
    private List<string> WordsOfMissingModules => field ??=
    [
        .. Modules.Missing.Select(name => Modules.IsOfOwnFamily(name) ? name.Split('.')[^1] : name)
            .Concat(Modules.MissingPackages.Where(name => name is [not '~', ..])).SelectMany(Words.Of).Except(EmptyWords),
    ];

    private HashSet<string> LibraryPrefixes => field ??=
    [
        .. Modules.Presumed.SelectMany(project.Catalogue.BuiltIn.PartsOf).SelectMany(part => part.Services.Concat(part.Controllers))
            .Select(PrefixOf),
    ];

    /// <summary>
    /// An error where the name surely does not exist, and a warning where it very likely does not. The rest goes unchecked.
    /// </summary>
    public Dictionary<string, Severity> Weigh(IReadOnlyList<Suspect> suspects)
    {
        var catalogue = project.Catalogue;
        var isClosed = catalogue.IsWhole && Modules.AreAllKnown && !hasUnnamed;
        if (isClosed && Modules.Presumed.Count == 0)
        {
            return suspects.ToDictionary(suspect => suspect.Name, _ => Severity.Error);
        }

        var likely = suspects.Where(suspect => catalogue.IsReadable && !MayBeFromLibrary(suspect.Name) && (isClosed || LooksOwn(suspect)))
            .ToList();
        if (!isClosed && likely.Count > Math.Max(FewFaults, ownNames.Count / NamesPerFault))
        {
            likely.Clear();
        }

        return likely.ToDictionary(suspect => suspect.Name, _ => Severity.Warning);
    }

    /// <summary>Whether the name has the prefix of a library whose names are not all known, or is named like a missing module.</summary>
    private bool MayBeFromLibrary(string name)
    {
        var (words, joined) = (Words.Of(name), Words.Joined(name));
        var first = words.FirstOrDefault("");
        var hasOwnPrefix = ByFirstWord[first].Count(own => own.StartsWith('$') == name.StartsWith('$')) > 1;
        if (BuiltInNames.With(name + suffix).Any())
        {
            return !Modules.AreAllKnown;
        }

        // Three words that a file or a function of the app has too are seldom chance.
        if (words.Count > 2 && HasNamesake(name))
        {
            return false;
        }

        return (!hasOwnPrefix && (name.StartsWith('$') || first is "ng" or "ui" || LibraryPrefixes.Contains(PrefixOf(name))))
            || WordsOfMissingModules.Exists(word => word == first
                || (word.Length > 3 && joined.Contains(word, StringComparison.Ordinal))
                || (first.Length > 3 && word.Contains(first, StringComparison.Ordinal))
                || (first.Length > 1 && !hasOwnPrefix && word.StartsWith(first, StringComparison.Ordinal)));
    }

    private static string PrefixOf(string name) => (name.StartsWith('$') ? "$" : "") + Words.First(name);

    /// <summary>A library's filter is often named after the function that it wraps, and the app may use that too.</summary>
    private bool HasNamesake(string name) => project.Catalogue.Namesakes.Contains(Words.Joined(name + suffix))
        || (suffix != "Filter" && project.Catalogue.Namesakes.Contains(Words.Joined(name)));

    private bool LooksOwn(Suspect suspect)
    {
        var words = Words.Of(suspect.Name);
        var hasNamesake = HasNamesake(suspect.Name);

        // Code that computes names takes them from files, functions and keys. A missing part of the app names things as the rest does.
        if (hasUnnamed && (hasNamesake || project.Catalogue.Loose.Locals.Contains(suspect.Name)))
        {
            return false;
        }

        if (hasNamesake || Modules.LacksOwn)
        {
            return hasNamesake;
        }

        // A library's elements and filters are used all over an app too, and end in the same words.
        var isInTemplates = suffix is "Directive" or "Filter";
        return words is [_, .., "ctrl" or "controller"] || (words is [var first, _, ..] && ByFirstWord[first].Count() > 1)
            || (!isInTemplates
            && (suspect.Uses.DistinctBy(use => use.Source).Count() >= ManyFiles
                || (words is [_, .., var last] && ByLastWord[last].Count() > 1)));
    }
}
