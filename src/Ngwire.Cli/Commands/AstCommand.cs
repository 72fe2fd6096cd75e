using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.CoffeeScript;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

internal sealed class AstCommand : ICommand
{
    public Section Section => Sections.Ast;

    public void Run(Call call)
    {
        var (asJson, type) = (call.Get(AstSettings.Json), call.Get(AstSettings.Find));
        var inputs = Inputs.Find(call, ClassifyCommand.CoffeeFiles);
        LoadedFile[] loaded;
        using (var progress = new Progress(call.Terminal, inputs.Files.Count))
        {
            loaded = SourceReader.ReadAll(call, inputs.Files, progress);
        }

        var roots = loaded.Select(file => RootOf(file, call.Reporter)).OfType<BlockNode>();
        var printer = new TreePrinter(call.Terminal, call.Reporter);
        if (type is not null)
        {
            var found = roots.SelectMany(root => root.DescendantsAndSelf().Where(node => node.Type == type).OrderBy(node => node.Start));
            printer.PrintList(found, asJson);
        }
        else
        {
            foreach (var root in roots)
            {
                printer.PrintTree(root, asJson, namesFile: !inputs.IsSingle);
            }
        }
    }

    private static BlockNode? RootOf(LoadedFile file, Reporter reporter)
    {
        var tree = file.IsText ? CoffeeTree.Parse(file.Source) : null;
        if ((tree?.Error ?? file.Problem) is { } problem)
        {
            reporter.Report(problem);
        }

        return tree?.Root;
    }
}
