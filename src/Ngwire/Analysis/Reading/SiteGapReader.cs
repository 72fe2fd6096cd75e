using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Libraries;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>Finds the sites that may get a function which the flow did not see.</summary>
internal sealed class SiteGapReader(AnalysisRun run, GapMap gaps, Func<SiteMatch, SiteCall> siteOf)
{
    /// <summary>The expression that gives a cell its value: itself, or what is written to the property.</summary>
    public static Place? PlaceOf(Cell cell) => cell switch
    {
        ExpressionCell expression => expression.Place,
        PropertyCell { Writers: [var (writer, scope), ..] } => new Place(scope.File, (writer as IProperty)?.Value ?? writer),
        _ => null,
    };

    public IEnumerable<SiteGap> Read() =>
    (
        from inlet in run.Shapes.Inlets
        where !IsName(inlet.Cell, inlet.Match) && (inlet.Cell is PropertyCell { Key: Keys.All } || MayHaveGap(inlet.Cell))
        from cell in inlet.Cell is PropertyCell { Key: Keys.All } all ? all.Owner.Properties : [inlet.Cell]
        let place = PlaceOf(cell) ?? PlaceOf(inlet.Trail) ?? inlet.Match.Place
        let gap = GapOf(cell, place)
        where gap is not null && !NeedsNoAnnotation(gap, place) && !MayBePlainData(gap, inlet.Cell, inlet.Trail)
        select new SiteGap(siteOf(inlet.Match), place, gap, IsAllUnknown: !cell.HoldsAny(IsKnown))
    ).DistinctBy(found => (found.Site.Place, found.Place));

    private static Place? PlaceOf(Trail? trail) => trail is null ? null : PlaceOf(trail.Cell) ?? PlaceOf(trail.Outer);

    /// <summary>Where a site takes several forms, an argument before the last is a name.</summary>
    private static bool IsName(Cell cell, SiteMatch match) => cell == match.Call.Argument(0) && match.Call.Arguments.Count > 1
        && match.Site.Arguments.Any(argument => argument.Position == 1);

    private static bool IsKnown(Value value) => value is not (UnknownObject or InertObject or ServiceValue);

    /// <summary>Inside a TypeScript namespace, a name is looked for among the globals too.</summary>
    private static bool IsFoundInNamespace(Gap gap, Cell cell) => gap.Reason == GapReason.UndefinedGlobal
        && cell.Values.OfType<FunctionValue>().Any(function => Definitions.NamesOf(function.Node).Contains(gap.Subject));

    private static bool NeedsNoAnnotation(Gap gap, Place place) =>
        gap.Reason == GapReason.DataFile || place.Node.LastName is "undefined" or "noop"
        || (gap.Reason == GapReason.UndefinedGlobal && KnownNames.OtherLibraries.Contains(gap.Subject!))
        || (gap.Reason == GapReason.UnknownCall && KnownNames.NeedNoAnnotation.Contains(gap.Subject ?? ""));

    /// <summary>An option from a scope or a service is mostly data, and so is a dialog's <c>resolve</c> that no import gives.</summary>
    private bool MayBePlainData(Gap gap, Cell cell, Trail? trail) => trail is not null && (gap.Reason == GapReason.UnknownOwner
        || (gap.Reason > GapReason.Limit && cell is PropertyCell { Key: Keys.All } && trail.Cell is PropertyCell { Key: KeyReads.Resolve }
            && !run.HandedBack.LeadsThroughKept(trail)));

    private bool MayHaveGap(Cell cell) => !cell.HoldsOnly(IsKnown) || gaps.Of(cell) is not null;

    private Gap? GapOf(Cell cell, Place place)
    {
        var values = cell.Values;
        var isAllUnknown = !values.Any(IsKnown);
        return values.OfType<UnknownObject>().Where(unknown => isAllUnknown || !unknown.IsStandIn)
                .Select(unknown => unknown.GapAt(place)).Where(gap => !IsFoundInNamespace(gap, cell)).MinBy(gap => gap.Reason)
            ?? gaps.Of(cell)
            ?? (isAllUnknown && values.Count > 0 ? new Gap(GapReason.UnknownOwner, place) : null);
    }
}
