using System.Text.Json;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Analysis;

/// <summary>The model's side of ng-annotate plugins, whichever engine runs them.</summary>
/// <param name="runPlugins">Given a file and a request, returns what <c>runPlugins</c> of <c>plugin-host.js</c> does.</param>
internal sealed class PluginProtocol(Func<SourceText, string, string> runPlugins) : FunctionMatcher
{
    internal override void AddTo(AnalysisRun run, CancellationToken cancellation)
    {
        var facts = new PluginFacts(run);
        var waiting = new List<Target>();
        foreach (var file in run.Files)
        {
            cancellation.ThrowIfCancellationRequested();
            waiting.AddRange(Ask(file, run, facts));
        }

        // A target makes its function AngularJS code, so the targets inside that one count in their turn.
        while (waiting.RemoveAll(target => TryMark(target, run)) > 0)
        {
            run.Settle();
        }
    }

    private static IEnumerable<Node> Ancestors(Node node)
    {
        for (var outer = node.Parent; outer is not null; outer = outer.Parent)
        {
            yield return outer;
        }
    }

    private static bool TryMark(Target target, AnalysisRun run)
    {
        if (target.Counts == "inside" && !Ancestors(target.Node).Any(outer => run.Injector.Find(outer) is not null))
        {
            return false;
        }

        foreach (var (node, style) in MarkerFinder.Meant(target.Node, suppresses: false))
        {
            var scope = Ancestors(node).OfType<IFunction>().Select(FunctionScope.Of).FirstOrDefault() ?? target.File.TopLevel;
            if (target.Counts == "never")
            {
                run.Mark(new Marker(node, scope, style) { Suppresses = true });
            }
            else if (style == MarkerStyle.Inline && node is IFunction or ArrayExpression)
            {
                run.Mark(new Marker(node, scope, MarkerStyle.Implied));
            }
            else
            {
                run.Choose(node, scope);
            }
        }

        return true;
    }

    private List<Target> Ask(BoundFile file, AnalysisRun run, PluginFacts facts)
    {
        var request = new PluginRequest(file, run.Options, facts);
        using var response = JsonDocument.Parse(runPlugins(file.Source, request.ToJson()));
        if (response.RootElement.GetProperty("edits").GetInt32() > 0)
        {
            run.Diagnostics.Add(new Diagnostic("ignored-plugin-edit", Severity.Warning, file.Source.Path,
                "A plugin put edits into `ctx.fragments`, and they are not made.", "Let the plugin return the functions to annotate."));
        }

        // Keys and labels have no parent, and hold no value.
        var nodes = request.Nodes.Where(node => node.Parent is not null).ToLookup(node => (node.Start, node.End, node.TypeText));
        return
        [
            .. from target in response.RootElement.GetProperty("targets").EnumerateArray()
               let range = target.GetProperty("range")
               from node in nodes[(range[0].GetInt32(), range[1].GetInt32(), target.GetProperty("type").GetString()!)]
               select new Target(node, file, target.GetProperty("counts").GetString()!),
        ];
    }

    private sealed record Target(Node Node, BoundFile File, string Counts);
}
