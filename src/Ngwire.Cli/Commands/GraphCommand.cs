using Ngwire.Check;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Graph;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli.Commands;

internal sealed class GraphCommand : ICommand
{
    public Section Section => Sections.Graph;

    public void Run(Call call)
    {
        var format = call.Get(GraphSettings.Format);
        var (project, unread) = AppReader.Analyse(call, (files, options) => Project.Of(files, options, CancellationToken.None));
        call.Reporter.Report(unread.Concat(project.Problems));

        var graph = GraphBuilder.Build(project);
        graph = call.Get(GraphSettings.ModulesOnly) ? graph.ModulesOnly() : graph;
        graph = call.Get(GraphSettings.HideBuiltIn) ? graph.WithoutBuiltIn() : graph;
        var depth = call.Get(GraphSettings.Depth);
        if (call.Get(GraphSettings.Focus) is { } name)
        {
            graph = graph.Around(name, depth ?? int.MaxValue) ?? throw call.Refuse(GraphSettings.Focus, $"The graph has no `{name}`.",
                Spelling.Nearest(name, graph.Nodes.Select(node => node.Name)) is { } nearest
                    ? $"Did you mean `{nearest}`?"
                    : "Name a service or a module.");
        }
        else if (depth is { } steps)
        {
            graph = graph.Top(steps);
        }

        var text = format switch { "dot" => DotGraph.Of(graph), "json" => JsonGraph.Of(graph), _ => MermaidGraph.Of(graph) };
        call.Terminal.Print(text);
        call.Reporter.Summary = $"Drew {Reporter.Counted(graph.Nodes.Count, "node")}";
        if (format is null or "mermaid" && MermaidGraph.Refusal(graph, text) is { } refusal)
        {
            call.Reporter.Report(new Diagnostic("graph-too-large", Severity.Warning, "ngwire", refusal,
                "Draw a part with --focus NAME --depth 1, --modules-only or --hide-built-in, or use --format dot, which has no limit."));
        }
    }
}
