using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Scripting;

namespace Ngwire.Cli.Bundling;

/// <summary>Reads an app from the disk, builds it, saves the result and says how it went.</summary>
internal sealed partial class BuildJob(Call call, BuildOptions options)
{
    // Modules and TypeScript are looked for too, so that they are refused instead of missing from the bundle.
    private static readonly FileTypes Types =
        new(".js", ".coffee", ".litcoffee", ".coffee.md", ".html", ".htm", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx")
        {
            IsKin = SkippedSources.IsScript,
        };

    private readonly Builder builder = new(options);
    private readonly Call templating = call.Also("templates");

    [GeneratedRegex(@"\A(?>\s+|<!--.*?-->)*<(?:!doctype|html)[\s>]", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex PageStart { get; }

    public List<OrderedInput> FindInputs(Reporter reporter) => OrderedInputs.Find(call, Types, options.OutputPath, reporter);

    public void Run(Reporter reporter)
    {
        var started = Stopwatch.GetTimestamp();
        var files = OrderedInputs.Read(call, FindInputs(reporter), reporter);
        var html = files.FindAll(file => TemplateNames.Html.Includes(file.Source.Path));
        var scripts = files.Except(html).Select(file => file.Source).ToList();

        // A whole page, such as index.html, loads the bundle and is no part of it.
        var templates = TemplateNames.Apply(templating, html.FindAll(file => file.Input.Folder is null || !PageStart.IsMatch(file.Source.Text)), reporter);
        if (scripts.Count + templates.Count == 0 && reporter.Errors == 0)
        {
            reporter.Report(new Diagnostic("no-sources", Severity.Error, options.OutputPath, "There is nothing to build.", "Check the inputs and the exclusions."));
        }

        var report = new BuildReport();
        var bundle = reporter.Errors == 0 ? Build(scripts, templates, report) : null;
        reporter.Report(report.Diagnostics);
        var code = Encoding.UTF8.GetBytes(bundle?.Code ?? "");
        if (bundle is not null && (SafeFile.Write(options.MapPath, Encoding.UTF8.GetBytes(bundle.Map)) ?? SafeFile.Write(options.OutputPath, code)) is { } problem)
        {
            reporter.Report(problem);
        }

        if (bundle is null || reporter.Errors > 0)
        {
            call.Terminal.PrintError($"The build failed, and {Ansi.Printable(options.OutputPath)} is untouched.\n");
            return;
        }

        var sourceBytes = scripts.Concat(templates.Select(template => template.File)).Sum(file => (long)Encoding.UTF8.GetByteCount(file.Text));
        call.Terminal.PrintError($"""
            Built {Ansi.Printable(options.OutputPath)} and its source map in {(long)Stopwatch.GetElapsedTime(started).TotalMilliseconds} ms
              files  {Count(scripts.Count, "script")}, {Count(templates.Count, "template")}
              added  {Count(bundle.Registrations, "registration")}, {Count(bundle.Annotations, "annotation")}
              size   {Size(sourceBytes)} of source, {Size(code.Length)} built, {Size(Gzipped(code))} gzipped

            """);
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static string Size(long bytes) => bytes < 1000 ? $"{bytes} B" : string.Create(CultureInfo.InvariantCulture, $"{bytes / 1000.0:0.0} kB");

    private static long Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            gzip.Write(bytes);
        }

        return packed.Length;
    }

    private Bundle? Build(List<SourceFile> scripts, List<Template> templates, BuildReport report)
    {
        try
        {
            return builder.Build(scripts, templates, report);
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
    }
}
