using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>
/// Puts each definition before the scripts that use it while they load. A use waits for the definition, which stays where it is: moving
/// that forward could put it before a library that it needs.
/// </summary>
internal static class ScriptOrder
{
    private const string Code = "module-order";

    /// <param name="given">The app's scripts.</param>
    /// <param name="generated">The scripts that the build adds. A page without a script that uses AngularJS has no place for them.</param>
    /// <param name="loadings">What each does while it loads.</param>
    /// <param name="model">The app.</param>
    /// <param name="report">Where diagnostics go.</param>
    public static List<Part> Sort(List<Part> given, List<Part> generated, Dictionary<BoundFile, Loading> loadings, AppModel model,
        BuildReport report)
    {
        var sites = model.Sites.ToLookup(site => site.Place.File);
        Entry EntryOf(Part part) =>
            new(part, loadings[part.Bound], sites[part.Bound].Any(site => site.Row is { Receiver: Receivers.Angular, IsImmediate: true }));

        var scripts = given.ConvertAll(EntryOf);
        if (PlaceForGenerated(scripts, sites) is { } place)
        {
            scripts.InsertRange(place, generated.Select(EntryOf));
        }

        LinkNeeds(scripts, report);
        LinkFollowers(scripts);
        List<Part> sorted = [];
        while (scripts.Count > 0)
        {
            var next = scripts.Find(script => script.IsReady && script.Follows.TrueForAll(earlier => earlier.IsPlaced))
                ?? scripts.Find(script => script.IsReady)
                ?? BreakCycle(scripts, report);
            next.IsPlaced = true;
            scripts.Remove(next);
            sorted.Add(next.Part);
        }

        return sorted;
    }

    /// <summary>After AngularJS itself, and before whatever may bootstrap the app or read the cache.</summary>
    private static int? PlaceForGenerated(List<Entry> scripts, ILookup<BoundFile, SiteCall> sites)
    {
        var start = scripts.FindIndex(script => LibraryFiles.HoldsAngular(script.Part.Bound)) + 1;

        // A page may fetch AngularJS from elsewhere, so there only a script that cannot do without it shows that it has come.
        var isPage = scripts.Exists(script => script.Part.Listing == Listing.Page);
        var first = scripts.FindIndex(start, script =>
            script.Loading.Needs.ContainsKey(Loading.Angular) || (!isPage && sites.Contains(script.Part.Bound)));
        return first >= 0 ? first : !isPage ? scripts.Count : start > 0 ? start : null;
    }

    private static void LinkNeeds(List<Entry> scripts, BuildReport report)
    {
        var wanted = scripts.SelectMany(script => script.Loading.Needs.Keys).ToHashSet();
        var providers = scripts.SelectMany(script => script.Loading.Provides.Where(wanted.Contains).Select(shared => (shared, script)))
            .ToLookup(pair => pair.shared, pair => pair.script);
        var earlier = new HashSet<Entry>();
        foreach (var script in scripts)
        {
            foreach (var (shared, at) in script.Loading.Needs)
            {
                var need = new Need(shared, at, [.. providers[shared].Where(provider => provider != script)]);
                var comesLate = need.Providers.Count > 0 && !need.Providers.Exists(earlier.Contains);

                // Where the user gave the order, a global that comes late may also come from a script outside the bundle.
                var mayWait = shared.Kind == SharedKind.Module || script.Part.Listing == Listing.Found;
                if (script.Part.Listing == Listing.Page)
                {
                    report.Add(comesLate && shared.Kind == SharedKind.Module ? [TooEarly(script, need)] : []);
                }
                else if (need.Providers.Count > 0 && (!comesLate || mayWait))
                {
                    script.Needs.Add(need);
                }
            }

            earlier.Add(script);
        }
    }

    /// <summary>What builds on a script that waits must wait with it.</summary>
    private static void LinkFollowers(List<Entry> scripts)
    {
        var owners = new Dictionary<string, Entry>();
        foreach (var (i, script) in scripts.Index().Where(pair => pair.Item.Part.Listing != Listing.Page))
        {
            var globals = GlobalsOf(script.Part.Bound).ToList();
            script.Follows.AddRange(script.MayBootstrap ? scripts[..i]
                : script.Part.Bound.Free.Keys.Concat(globals).Select(owners.GetValueOrDefault).OfType<Entry>());
            globals.ForEach(name => owners[name] = script);

            // A running app takes no more registrations.
            if (script is { Loading.Bootstraps: true, Part.Listing: Listing.Found })
            {
                script.Follows.AddRange(scripts[(i + 1)..].Where(later => later.Loading is { TouchesModules: true, Bootstraps: false }));
            }
        }
    }

    /// <summary>Its top-level declarations, and the properties of <c>window</c> that it mentions.</summary>
    private static IEnumerable<string> GlobalsOf(BoundFile file) => file.TopBlock.Variables.Select(variable => variable.Name)
        .Concat(file.Free.Values.Where(variable => variable.IsWritten).Select(variable => variable.Name))
        .Concat((file.Free.GetValueOrDefault("window")?.Reads ?? []).Concat(file.TopLevel.This!.Reads)
            .Select(read => (read.Parent as MemberExpression)?.StaticKey).OfType<string>())
        .Where(name => name != Receivers.Angular);

    private static Diagnostic TooEarly(Entry script, Need need) => script.Part.At(need.At.Start, Code, Severity.Warning,
        $"This uses {need.Shared} before {need.Providers[0].Part.File.Path} defines it. The error would stop the rest of the bundle.",
        "Move this script's tag below that one's.");

    private static Entry BreakCycle(List<Entry> waiting, BuildReport report)
    {
        // Following what each waits for must end in the cycle. Other scripts merely wait on that.
        var (script, seen) = (waiting[0], new HashSet<Entry>());
        while (seen.Add(script))
        {
            script = script.Unmet!.Providers[0];
        }

        var (need, other) = (script.Unmet!, script.Unmet!.Providers[0]);
        var third = other.Unmet!.Providers[0];
        var back = third == script ? "this one" : $"{third.Part.File.Path}, which waits for this one";
        report.Add(script.Part.At(need.At.Start, Code, Severity.Warning,
            $"No order works: {script.Part.File.Path} and {other.Part.File.Path} need each other while they load. "
            + $"This one needs {need.Shared}, and that one needs {other.Unmet!.Shared} from {back}.",
            "Move one of the definitions into a file of its own."));
        return script;
    }

    /// <summary>Any one of the providers will do.</summary>
    private sealed record Need(Shared Shared, Node At, List<Entry> Providers);

    private sealed class Entry(Part part, Loading loading, bool mayBootstrap)
    {
        public Part Part => part;

        public Loading Loading => loading;

        public bool MayBootstrap => mayBootstrap;

        public List<Need> Needs { get; } = [];

        /// <summary>The scripts that go first, unless a definition requires otherwise.</summary>
        public List<Entry> Follows { get; } = [];

        public bool IsPlaced { get; set; }

        public Need? Unmet => Needs.Find(need => !need.Providers.Exists(provider => provider.IsPlaced));

        public bool IsReady => Unmet is null;
    }
}
