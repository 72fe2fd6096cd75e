using Ngwire.Flow;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>Finds the strings that sites take for the names of services and controllers.</summary>
internal static class ReferenceReader
{
    public static IEnumerable<NameReference> Read(AnalysisRun run, Func<SiteMatch, SiteCall> siteOf)
    {
        foreach (var match in run.Matcher.Matches)
        {
            var (kind, arguments) = match.Site switch
            {
                { Receiver: "$httpProvider.interceptors" } => (ReferenceKind.Interceptor, match.Call.Arguments),
                { Receiver: "$injector", Method: "get" } when match.IsCertain => (ReferenceKind.Fetch, match.Call.Arguments.Take(1)),
                _ => (default, []),
            };
            foreach (var argument in arguments)
            {
                if (argument.OnlyString() is { } name)
                {
                    var mention = new Mention(name, (argument as ExpressionCell)?.Place ?? match.Place);
                    yield return new NameReference(kind, mention, siteOf(match));
                }
            }
        }

        foreach (var slot in run.Shapes.Slots)
        {
            if (slot is { Shape.How: Invoked.New, Origin: SiteMatch { Site.Registers: null, IsCertain: true } match })
            {
                foreach (var text in slot.Cell.Strings())
                {
                    // 'Inbox as inbox'
                    var mention = new Mention(text.Split(' ')[0], SiteGapReader.PlaceOf(slot.Cell) ?? match.Place);
                    yield return new NameReference(ReferenceKind.ConstructedController, mention, siteOf(match));
                }
            }
        }
    }
}
