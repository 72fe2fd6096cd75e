using Ngwire.Check;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

internal sealed class CheckCommand : ICommand
{
    public Section Section => Sections.Check;

    public void Run(Call call)
    {
        var format = call.Get(CheckSettings.Format);
        var (findings, unread) = AppReader.Analyse(call, (files, options) => Checker.Check(files, CheckSettings.Read(call, options)));

        List<Diagnostic> all = [.. unread, .. findings];
        if (format is null or "text")
        {
            call.Reporter.Report(all);
            return;
        }

        call.Reporter.Count(all);
        call.Terminal.Print(format switch { "json" => JsonReport.Of(all), "sarif" => SarifReport.Of(all), _ => MSBuildReport.Of(all) });
    }
}
