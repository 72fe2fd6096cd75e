using Ngwire.Check;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Settings;
using Ngwire.Graph;

namespace Ngwire.Cli.Commands;

internal sealed class GraphCommand : ICommand
{
    private static readonly TextSetting Format = new("format", "How to draw it: mermaid (the default), dot or json.", "--format")
    {
        Placeholder = "name",
        Choices = ["mermaid", "dot", "json"],
    };

    private static readonly TextSetting Focus = new("focus", "Show only what this service or module needs, and what needs it.", "--focus")
    {
        Placeholder = "name",
    };

    private static readonly SwitchSetting ModulesOnly = new("modulesOnly", "Show the modules without their content.", "--modules-only");

    public string Name => "graph";

    public string Description => "Draw which modules and services need which.";

    public IReadOnlyList<Setting> Settings { get; } = [.. AppReader.Settings, Format, Focus, ModulesOnly];

    public void Run(Call call)
    {
        var format = call.Get(Format);
        var (project, unread) = AppReader.Analyse(call, (files, options) => new Project(files, options, CancellationToken.None));
        call.Reporter.Report(unread.Concat(project.Problems));

        var graph = GraphBuilder.Build(project);
        graph = call.Get(ModulesOnly) ? graph.ModulesOnly() : graph;
        if (call.Get(Focus) is { } name)
        {
            graph = graph.Around(name) ?? throw call.Refuse(Focus, $"The graph has no `{name}`.",
                Spelling.Nearest(name, graph.Nodes.Select(node => node.Name)) is { } nearest ? $"Did you mean `{nearest}`?" : "Name a service or a module.");
        }

        call.Terminal.Print(format switch { "dot" => DotGraph.Of(graph), "json" => JsonGraph.Of(graph), _ => MermaidGraph.Of(graph) });
    }
}
