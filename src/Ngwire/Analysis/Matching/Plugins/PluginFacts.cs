using System.Text.Json;
using Acornima.Ast;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>What the model knows, as the marks that ng-annotate leaves on nodes and that plugins read.</summary>
internal sealed class PluginFacts
{
    private const int AngularCode = 4;

    private readonly Dictionary<Node, int> chains = [];
    private readonly Dictionary<Node, string> methods = [];

    public PluginFacts(AnalysisRun run)
    {
        foreach (var match in run.Matcher.Matches)
        {
            if (ChainOf(match.Site) is { } chain)
            {
                chains[match.Node] = chain;
            }
        }

        foreach (var injectable in run.Injected)
        {
            chains[injectable.Node] = AngularCode;
            if (injectable.Arrivals.Select(use => use.Slot.Origin).OfType<SiteMatch>().FirstOrDefault(IsRegistration) is { } match)
            {
                methods[injectable.Node] = match.Site.Method;
            }
        }
    }

    public void Write(Node node, Utf8JsonWriter json)
    {
        if (chains.TryGetValue(node, out var chain))
        {
            json.WriteNumber("$chained", chain);
        }

        if (methods.TryGetValue(node, out var method))
        {
            json.WriteString("$methodName", method);
        }
    }

    private static bool IsRegistration(SiteMatch match) => match.Site.Receiver is Receivers.Module or "$provide";

    private static int? ChainOf(Site site) => site.Receiver switch
    {
        "$routeProvider" => 1,
        "$urlRouterProvider" => 2,
        "$stateProvider" => 3,
        Receivers.Module or Receivers.Angular => AngularCode,
        _ => null,
    };
}
