using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>
/// Takes out the markers that a project does not need. Markers can stand in for each other, so none is judged alone: all go, the new
/// text is analysed, and markers come back until it gets the same annotations as the old. Only a text that passed is ever returned.
/// </summary>
internal sealed class MarkerStripper
{
    private const int MostTrials = 200;

    private readonly AnnotateOptions options;
    private readonly Analyser analyser;
    private readonly ProjectFiles files;
    private readonly List<ParsedFile> parsed;
    private readonly AppModel model;
    private readonly AnnotationSnapshot original;
    private readonly List<WrittenMarker> markers;
    private readonly Dictionary<WrittenMarker, string> reasonsToStay = [];
    private readonly Dictionary<string, Func<AnnotateResult>> results;
    private int trials;

    /// <param name="sources">The whole project.</param>
    /// <param name="settings">What decides which functions are injected. The mode and the new names are ignored.</param>
    /// <param name="fileParsed">Called, from any thread, after each file's first parse.</param>
    public MarkerStripper(IEnumerable<SourceFile> sources, AnnotateOptions settings, Action? fileParsed = null)
    {
        options = settings with { Mode = AnnotateMode.Add, Rename = new Dictionary<string, string>() };
        analyser = new Analyser(options.ToAnalysisOptions());
        files = new ProjectFiles(sources);
        parsed = files.Parse(fileParsed, analyser.Survey, CancellationToken.None);
        model = Analyse(parsed);
        original = new AnnotationSnapshot(model, options);
        markers = [.. model.Files.SelectMany(WrittenMarker.In)];

        KeepUnprovable();
        if (!KeepThoseOfChangedFunctions())
        {
            KeepByHalving(Going, cleared: []);
        }

        results = Without(Going);
    }

    public int Kept => reasonsToStay.Count;

    private List<WrittenMarker> Going => markers.FindAll(marker => !reasonsToStay.ContainsKey(marker));

    /// <summary>A file without its needless markers, which <see cref="AnnotateResult.Removed"/> counts. Any thread may ask.</summary>
    public AnnotateResult Strip(string path) => results[path]();

    private static IEnumerable<Node> MarkedNodesOf(Injectable function) =>
        function.Injections.Where(injection => injection.Evidence == Evidence.Marker).Select(injection => injection.Origin.Node);

    /// <summary>Markers that share a line may both claim the space between them.</summary>
    private static IEnumerable<Edit> WithoutOverlaps(IEnumerable<Edit> edits)
    {
        var reached = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Start).Where(edit => edit.End > reached))
        {
            yield return edit with { Start = Math.Max(edit.Start, reached) };
            reached = edit.End;
        }
    }

    private AppModel Analyse(List<ParsedFile> version) =>
        analyser.Analyse(version.Select(file => file.Bound).OfType<BoundFile>(), CancellationToken.None);

    private void KeepUnprovable()
    {
        var effective = model.Injectables.SelectMany(MarkedNodesOf).ToHashSet();
        foreach (var marker in markers)
        {
            var isBlind = marker.Marked.Any(node => node is Identifier or MemberExpression or CallExpression && !effective.Contains(node));
            var reason = !model.IsComplete ? "the project is too entangled to follow to the end"
                : marker.Removal.Count == 0 ? "it cannot be taken out without reshaping the code around it"
                : isBlind ? "what it marks may be a function outside the inputs"
                : null;
            if (reason is not null)
            {
                reasonsToStay[marker] = reason;
            }
        }
    }

    /// <summary>False if a change is left that no marker on the function itself explains.</summary>
    private bool KeepThoseOfChangedFunctions()
    {
        var byNode = markers.SelectMany(marker => marker.Marked, (marker, node) => (marker, node))
            .ToLookup(pair => pair.node, pair => pair.marker);
        while (Try(Going) is (IsSame: false, var changes))
        {
            var keptNow = new HashSet<WrittenMarker>();
            Place? mended = null;
            foreach (var (function, after) in changes)
            {
                // A marker that has just come back may mend the functions inside its own too, as in a config block.
                var own = MarkedNodesOf(function).SelectMany(node => byNode[node]).ToList();
                if (mended?.Holds(function.Place) != true && !own.Exists(keptNow.Contains)
                    && own.Find(marker => !reasonsToStay.ContainsKey(marker)) is { } marker)
                {
                    keptNow.Add(marker);
                    mended = function.Place;
                    reasonsToStay[marker] = after is null ? "ngwire sees no way from its function to the injector"
                        : after.NeedsAnnotation == function.NeedsAnnotation ? "only a guess or a test shows that its function is injected"
                        : "its function would get no annotation of its own";
                }
            }

            if (keptNow.Count == 0 || trials >= MostTrials)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Finds the few markers of a group that matter to other functions than their own.</summary>
    private void KeepByHalving(List<WrittenMarker> group, List<WrittenMarker> cleared)
    {
        if (trials >= MostTrials)
        {
            group.ForEach(marker => reasonsToStay[marker] = $"{MostTrials} analyses did not show that it is needless");
        }
        else if (Try([.. cleared, .. group]).IsSame)
        {
            cleared.AddRange(group);
        }
        else if (group is [var only])
        {
            reasonsToStay[only] = "other code would be annotated differently without it";
        }
        else
        {
            KeepByHalving(group[..(group.Count / 2)], cleared);
            KeepByHalving(group[(group.Count / 2)..], cleared);
        }
    }

    private (bool IsSame, List<(Injectable Before, Injectable? After)> Changes) Try(List<WrittenMarker> going)
    {
        if (going.Count == 0)
        {
            return (true, []);
        }

        trials++;
        var texts = Without(going).ToDictionary(entry => entry.Key, entry => entry.Value());
        foreach (var path in markers.Select(marker => marker.File.Source.Path).Distinct())
        {
            files.Set(new SourceFile(path, texts[path].Text));
        }

        var trial = Analyse(files.Parse(fileParsed: null, analyser.Survey, CancellationToken.None));
        if (trial.Files.Count != model.Files.Count || !trial.IsComplete)
        {
            return (false, []);
        }

        var snapshot = new AnnotationSnapshot(trial, options);
        var changes = original.Changes(snapshot, path => texts[path].Edits);
        return (changes.Count == 0 && !snapshot.Exceeds(original), changes);
    }

    private Dictionary<string, Func<AnnotateResult>> Without(List<WrittenMarker> going)
    {
        var (gone, kept) = (going.ToLookup(marker => marker.File), reasonsToStay.ToLookup(entry => entry.Key.File));
        return PageResult.ByPath(parsed, file => () =>
        {
            if (file.Bound is not { } bound)
            {
                return new AnnotateResult(file.Source, new EditList([]), [file.Error!], 0, 0);
            }

            var notes = kept[bound].OrderBy(entry => entry.Key.Start).Select(entry => new Diagnostic(
                "marker-kept", Severity.Info, file.Source, entry.Key.Start, $"This marker stays, because {entry.Value}.", help: ""));
            var edits = new EditList(WithoutOverlaps(gone[bound].SelectMany(marker => marker.Removal)));
            Diagnostic[] diagnostics = [.. bound == model.Files[0] ? model.ConfigWarnings : [], .. notes];
            return new AnnotateResult(file.Source, edits, diagnostics, added: 0, removed: gone[bound].Count());
        });
    }
}
