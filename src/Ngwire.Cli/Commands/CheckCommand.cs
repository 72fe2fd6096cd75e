using Ngwire.Check;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

internal sealed class CheckCommand : ICommand
{
    private static readonly IReadOnlyList<string> Codes = [.. Rule.All.Select(rule => rule.Code)];

    private static readonly TextSetting Format = new("format", "How to print the findings: text (the default), json, sarif or msbuild.", "--format")
    {
        Placeholder = "name",
        Choices = ["text", "json", "sarif", "msbuild"],
    };

    private static readonly ListSetting Ignore = new("ignore", "Leave out the findings with this code.", "--ignore")
    {
        Placeholder = "code",
        Choices = Codes,
    };

    private static readonly SeveritiesSetting Severities = new("severity", "The severity of each kind of finding, by its code.", Codes);

    public string Name => "check";

    public string Description => "Find injection faults without running the app.";

    public IReadOnlyList<Setting> Settings { get; } = [.. AppReader.Settings, Format, Ignore, Severities];

    public static List<string> IgnoredBy(Call call) =>
        [.. call.Get(Ignore), .. call.Get(Severities).Where(pair => pair.Value is null).Select(pair => pair.Key)];

    public void Run(Call call)
    {
        var format = call.Get(Format);
        var severities = call.Get(Severities);
        var (findings, unread) = AppReader.Analyse(call, (files, options) => Checker.Check(files, options with
        {
            Ignore = IgnoredBy(call),
            Severities = severities.Where(pair => pair.Value is not null).ToDictionary(pair => pair.Key, pair => pair.Value!.Value),
        }));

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
