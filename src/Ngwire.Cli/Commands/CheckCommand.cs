using Ngwire.Check;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

internal sealed class CheckCommand : ICommand
{
    public Section Section => Sections.Check;

    public void Run(Call call)
    {
        var format = call.Get(CheckSettings.Format);
        var (project, unread) = AppReader.Analyse(call, (files, options) =>
            Project.Of(files, CheckSettings.Read(call, options), CancellationToken.None));

        List<Diagnostic> all = [.. unread, .. Checker.Check(project, project.Options)];
        if (format is null or "text")
        {
            call.Reporter.Report(all);
        }
        else
        {
            call.Reporter.Count(all);
            call.Terminal.Print(format switch { "json" => JsonReport.Of(all), "sarif" => SarifReport.Of(all), _ => MSBuildReport.Of(all) });
        }

        // A script that reads the messages gets silence when all is well.
        var hasNews = format is null or "text" && all.Count + project.Unchecked.Count > 0;
        if ((hasNews || call.Terminal.ErrorIsScreen()) && !call.Terminal.WantsJsonMessages)
        {
            call.Terminal.PrintError(string.Concat(Totals.Of(all, project).Select(line => Ansi.Printable(line) + "\n")));
        }
    }
}
