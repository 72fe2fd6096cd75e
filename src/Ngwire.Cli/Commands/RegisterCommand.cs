using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

internal sealed class RegisterCommand : ICommand
{
    public Section Section => Sections.Register;

    public void Run(Call call)
    {
        var options = RegisterSettings.Read(call);
        Rewriter.Run(call, AnnotateCommand.Scripts, (_, fileParsed) => source =>
        {
            var result = Registrar.Register(source, options);
            fileParsed();
            return new Rewrite(new Content(result.Text), result.Diagnostics, result.CreateSourceMap);
        });
    }
}
