using Ngwire.Cli.Input;
using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

internal sealed class ClassifyCommand : ICommand
{
    public static FileTypes CoffeeFiles { get; } = new(".coffee", ".litcoffee", ".coffee.md") { IsKin = SkippedSources.IsCoffee };

    public Section Section => Sections.Classify;

    public void Run(Call call)
    {
        var options = ClassifySettings.Read(call);
        Rewriter.Run(call, CoffeeFiles, (_, fileParsed) => source =>
        {
            var result = Classifier.Classify(source, options);
            fileParsed();
            return new Rewrite(new Content(result.Text), result.Diagnostics, result.CreateSourceMap);
        });
    }
}
