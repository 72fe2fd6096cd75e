using Ngwire.Cli.Output;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

internal sealed class RegisterCommand : ICommand
{
    public string Name => "register";

    public string Description => "Turn comment tags, @ng metadata and file names into registrations.";

    public IReadOnlyList<Setting> Settings { get; } = [.. Rewriter.Settings, .. RegisterSettings.All];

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
