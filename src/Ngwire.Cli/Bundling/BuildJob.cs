using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Scripting;

namespace Ngwire.Cli.Bundling;

/// <summary>Reads an app from the disk, builds it, saves the result and says how it went.</summary>
internal abstract partial class BuildJob(Call call, BuildOptions options)
{
    protected Call Call => call;

    protected Builder Builder { get; } = new(options);

    [GeneratedRegex(@"\A(?>\s+|<!--.*?-->)*<(?:!doctype|html)[\s>]", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    protected static partial Regex PageStart { get; }

    /// <summary>The real paths of the files on which the result depends.</summary>
    public abstract IEnumerable<string> FindInputs(Reporter reporter);

    public void Run(Reporter reporter)
    {
        var started = Stopwatch.GetTimestamp();
        if (BuildAndSave(reporter) is { } summary && reporter.Errors == 0)
        {
            call.Terminal.PrintError(summary.ToText(Stopwatch.GetElapsedTime(started)));
        }
        else
        {
            call.Terminal.PrintError($"The build failed, and {Ansi.Printable(options.OutputPath)} is untouched.\n");
        }
    }

    protected static Diagnostic? Save(Bundle bundle) =>
        SafeFile.Write(bundle.MapPath, Encoding.UTF8.GetBytes(bundle.Map))
        ?? SafeFile.Write(bundle.Path, Encoding.UTF8.GetBytes(bundle.Code));

    /// <summary>Null after an error.</summary>
    protected abstract BuildSummary? BuildAndSave(Reporter reporter);

    /// <summary>Runs the builder, unless there is an error already, and prints what it finds. Null after an error.</summary>
    protected (AnnotatedApp App, T Result)? Build<T>(AppSources sources, Func<AnnotatedApp, BuildReport, T?> assemble, Reporter reporter)
        where T : class
    {
        var report = new BuildReport();
        try
        {
            return reporter.Errors == 0 && Builder.Annotate(sources, report) is { } app && assemble(app, report) is { } result
                ? (app, result)
                : null;
        }
        catch (Exception error) when (error.GetBaseException() is RegexMatchTimeoutException timeout)
        {
            throw AnnotateSettings.TooSlow(timeout, call.Also("annotate"));
        }
        catch (PluginException failed)
        {
            report.Add(failed.Diagnostic);
            return null;
        }
        finally
        {
            reporter.Report(report.Diagnostics);
        }
    }
}
