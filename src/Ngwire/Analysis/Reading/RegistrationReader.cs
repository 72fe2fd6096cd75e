using Acornima.Ast;
using Ngwire.Flow;
using Ngwire.JavaScript;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>Decides what a project registers, and under which names.</summary>
internal sealed class RegistrationReader(AnalysisRun run, Func<SiteMatch, SiteCall> siteOf)
{
    /// <summary>Demands what finding the functions did not need: the names of modules, and the values behind a name with a rival.</summary>
    public static void Ask(AnalysisRun run)
    {
        foreach (var match in run.Matcher.Matches.FindAll(ModuleReader.IsModuleCall))
        {
            (match.Call.Argument(0) is ExpressionCell { Node: Literal } ? null : match.Call.Argument(0))?.Demand();
        }

        var rivals = run.Names.GroupBy(named => named.Names.OnlyString()).Where(group => group.Key is not null && group.Skip(1).Any());
        foreach (var named in rivals.SelectMany(group => group))
        {
            ReferenceIn(named.Match)?.Demand();
        }

        run.Settle();
    }

    public List<Registration> Read(ILookup<(Origin Origin, Cell? Names), Consumer> consumers) =>
    [
        .. run.Names.SelectMany(named => RegistrationsOf(named, consumers[(named.Match, named.Names)]))
            .OrderByDescending(registration => registration.IsCertain)
            .DistinctBy(registration => (registration.Name, registration.Kind, registration.Place, registration.Module))
            .OrderBy(registration => registration.Place),
    ];

    public HashSet<string> UnnamedSuffixes() =>
    [
        .. run.Names.Where(named => !named.Names.HoldsOnlyStrings()).Select(named => named.Match)
            .Concat(run.Matcher.Matches.Where(match => match.Call.Arguments is [var map] && !IsWrittenOut(map)))
            .Select(match => match.Site.Registers is not (null or "decorator") ? Registration.SuffixOf(match.Site.Registers) : null)
            .OfType<string>(),
    ];

    private static ExpressionCell? ReferenceIn(SiteMatch match) =>
        match.Call.Argument(1) is ExpressionCell { Node: Identifier or MemberExpression } value ? value : null;

    private static bool IsWrittenOut(Cell map) =>
        map is ExpressionCell { Node: ObjectExpression literal } && literal.Properties.All(property => property.StaticKey is not null);

    private IEnumerable<Registration> RegistrationsOf(NameMatch named, IEnumerable<Consumer> consumers)
    {
        var (match, site) = (named.Match, siteOf(named.Match));
        var place = named.Entry is { } entry ? new Place(match.File, entry) : (named.Names as ExpressionCell)?.Place ?? match.Place;
        var isCertain = site.IsCertain && named.Names.OnlyString() is not null;
        return named.Names.Strings().Select(name => new Registration(name, place, site, isCertain ? [.. consumers] : [])
        {
            IsCertain = isCertain,
            Value = (match.Call.Argument(1) as ExpressionCell)?.Place,
            ValueDefinition = ReferenceIn(match) is { IsDemanded: true, Values: [LiteralValue only] } ? only.Node : null,
        });
    }
}
