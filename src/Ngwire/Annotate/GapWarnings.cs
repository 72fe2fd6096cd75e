using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Annotate;

/// <summary>Says where a site may get a function that the analysis did not see, and so did not annotate.</summary>
internal static class GapWarnings
{
    public const string LimitCode = "analysis-incomplete";
    public const string Code = "unresolved-injectable";

    private const string Mark = "mark each injected function that gets here with /* @ngInject */";

    /// <summary>One warning for each cause, at the first site that it touches.</summary>
    public static IEnumerable<(BoundFile File, Diagnostic Warning)> Of(AppModel model)
    {
        var silencers = new Silencers();
        var causes = model.SiteGaps
            .Where(gap => gap.Gap.Reason == GapReason.Limit || (!model.IsLoneFile && IsWorthSaying(gap)))
            .Where(gap => !silencers.Cover(Spot.Of(gap.Place), CodeOf(gap.Gap)))
            .OrderBy(gap => gap.Place).GroupBy(gap => CauseOf(gap.Gap)).ToList();
        foreach (var same in causes)
        {
            yield return (same.First().Place.File, WarningOf(same.First(), others: same.DistinctBy(gap => gap.Place).Count() - 1));
        }

        if (model.WasCutShort && model.Sites.Count > 0 && !causes.Exists(same => same.Key.Reason == GapReason.Limit))
        {
            var largest = model.Files.MaxBy(file => file.TopLevel.Size)!;
            yield return (largest, new Diagnostic(LimitCode, Severity.Warning, largest.Source.Path,
                "The project is too entangled to follow to the end, so some functions may lack annotations.",
                "Leave out bundled libraries, or annotate the project in parts."));
        }
    }

    /// <summary>A package annotates what it exports, and a receiver that is only a guess may have nothing to do with AngularJS.</summary>
    private static bool IsWorthSaying(SiteGap gap) => gap is { Gap.Reason: not GapReason.Package, Site.IsGuess: false };

    /// <summary>One import, global or unknown function is one cause, however many places use it.</summary>
    private static (GapReason Reason, string? Subject, Place? Place) CauseOf(Gap gap) =>
        (gap.Reason, gap.Subject, gap.Subject is null ? gap.Place : null);

    private static string CodeOf(Gap gap) => gap.Reason == GapReason.Limit ? LimitCode : Code;

    private static Diagnostic WarningOf(SiteGap found, int others)
    {
        var (gap, place) = (found.Gap, found.Place);
        var where = gap.Place.File == place.File && gap.Place.Line == place.Line ? "" : $" ({gap.Place})";
        var more = others == 0 ? "" : $" The same goes for {others} more {(others == 1 ? "place" : "places")}.";
        return new Diagnostic(CodeOf(gap), Severity.Warning, place.File.Source, place.Node.Start,
            $"`{found.Site.Row.Path}` may get a function here that is not annotated, because {gap.Cause}{where}.{more}",
            gap.Reason switch
            {
                GapReason.UnresolvedImport => "Correct the path, declare the package in package.json, or say what it means with --alias.",
                GapReason.OutsideFile => "Add that file to the inputs.",
                GapReason.Limit => $"Leave bundled libraries out of the inputs, or {Mark}.",
                _ => $"Add the code that makes the value to the inputs, or {Mark}. Then silence this with `// {Silencers.Word} {Code}`.",
            });
    }
}
