using Ngwire.Analysis;
using Ngwire.Annotate;
using Ngwire.Check;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>Makes one script of an app. It writes no output, and remembers the slow steps' results for the next build.</summary>
internal sealed class Builder(BuildOptions options)
{
    private readonly CoffeeCompiler coffee = new(options);
    private readonly EmbeddedMinifier minifier = new();
    private readonly string mapFolder = MapUrl.FolderOf(options.MapPath);

    /// <summary>Null if there is an error among the diagnostics. Each stage reports all its errors, and then the build stops.</summary>
    /// <param name="scripts">In the order wanted.</param>
    /// <param name="templates">In any order.</param>
    /// <param name="report">Where diagnostics go.</param>
    public Bundle? Build(IReadOnlyList<SourceFile> scripts, IReadOnlyList<Template> templates, BuildReport report)
    {
        List<Part> parts = [.. scripts.Select(script => Part.Of(script, mapFolder, report))];
        var classes = Classify(parts.FindAll(part => part.IsCoffee), report);
        parts = coffee.Compile(parts, report);
        PlainScripts.Require(parts, report);
        if (report.HasErrors)
        {
            return null;
        }

        report.Add(parts.Select(PlainScripts.WarnOfTest).OfType<Diagnostic>());
        var (registrations, annotations) = Register(parts, report);
        if (report.HasErrors)
        {
            return null;
        }

        var cache = templates.Count > 0 ? Part.OfTemplates(templates, options.Templates, mapFolder) : null;
        var annotate = options.Annotate with { Mode = AnnotateMode.Add };
        var analyser = new Analyser(annotate.ToAnalysisOptions());
        report.Add(Cores.Map(parts, part => part.Parsed.Surveyed(analyser.Survey).Error).OfType<Diagnostic>());
        if (report.HasErrors)
        {
            return null;
        }

        var files = parts.Append(cache).OfType<Part>().Select(part => part.Bound).OrderBy(file => file.Source.Path, StringComparer.Ordinal);
        var model = analyser.Analyse(files, CancellationToken.None);
        var plan = new AnnotationPlan(model, annotate);
        report.Add(model.ConfigWarnings);
        parts = ScriptOrder.Sort(parts, cache, model, report);
        Check(parts, model, report);
        annotations += Annotate(parts, plan, report);
        if (report.HasErrors || Assemble(parts, annotate, report) is not { } joined)
        {
            return null;
        }

        var (newLine, url) = (joined.Text.EndsWith('\n') ? "" : "\n", MapUrl.Escape(Path.GetFileName(options.MapPath)));
        return new Bundle($"{joined.Text}{newLine}{MapComment.Format(url, CommentStyle.Slashes)}\n",
            SourceMapWriter.Write(joined.Map, Path.GetFileName(options.OutputPath)), classes + registrations, annotations);
    }

    private static int Annotate(List<Part> parts, AnnotationPlan plan, BuildReport report)
    {
        var added = 0;
        foreach (var part in parts.Where(part => !part.IsMinified))
        {
            var result = plan.EditsOf(part.Bound).ToResult();
            report.Add(result.Diagnostics.Select(part.Locate));
            part.Apply(result.Edits);
            added += result.Added;
        }

        // This warning is about the whole app, but is filed under its largest script.
        report.Add(parts.Where(part => part.IsMinified).SelectMany(part => plan.EditsOf(part.Bound).Diagnostics).Where(found => found.Code == "analysis-incomplete"));
        PlainScripts.Require(parts, report);
        return added;
    }

    /// <summary>The module that no other requires, if there is just one.</summary>
    private static string? RootModule(IEnumerable<BoundFile> files)
    {
        // This goes by shape, because the analysis must see what `register` writes.
        var modules = files.SelectMany(RegistrationCalls.ModulesIn).ToList();
        var required = modules.SelectMany(module => module.Requires).Select(mention => mention.Name);
        return modules.Select(module => module.Name).Except(required).ToList() is [var only] ? only : null;
    }

    private int Classify(List<Part> parts, BuildReport report)
    {
        var results = Cores.Map(parts, part => Classifier.Classify(part.File, options.Classify));
        foreach (var (part, result) in parts.Zip(results))
        {
            report.Add(result.Diagnostics);
            part.Apply(result.Edits);
        }

        return results.Sum(result => result.Added);
    }

    private (int Registrations, int Annotations) Register(List<Part> parts, BuildReport report)
    {
        var own = parts.FindAll(part => !part.IsMinified);
        var files = own.ConvertAll(part => part.Bound);
        var settings = options.Register with { LikelyModule = new(() => RootModule(files)) };
        var results = Cores.Map(own, part => Registrar.Register(part.Parsed, settings, CancellationToken.None));
        foreach (var (part, result) in own.Zip(results))
        {
            report.Add(result.Diagnostics.Select(part.Locate));
            part.Apply(result.Edits);
        }

        return (results.Sum(result => result.Added), results.Sum(result => result.Annotations));
    }

    private MappedCode? Assemble(List<Part> parts, AnnotateOptions annotate, BuildReport report)
    {
        Isolation.Apply(parts);
        var readable = MappedCode.Join(Cores.Map(parts, part => part.ToMappedCode()));
        var audit = new BundleAudit(readable, options, report);
        if (!audit.IsValid || options.Minifier == MinifierKind.None)
        {
            return audit.IsValid ? readable : null;
        }

        var minified = options.Minifier == MinifierKind.NUglify
            ? MappedCode.Join(minifier.Minify(parts, report))
            : ExternalMinifier.Minify(readable, options, parts, report);
        return minified is not null && audit.Accepts(minified, annotate) ? minified : null;
    }

    /// <summary>The findings are warnings, because the rest of the app may be in other scripts of the page.</summary>
    private void Check(List<Part> parts, AppModel model, BuildReport report)
    {
        if (options.Check is not { } check)
        {
            return;
        }

        var own = parts.Where(part => !part.IsMinified).ToDictionary(part => part.File.Path);
        var vendors = parts.Where(part => part.IsMinified).Select(part => part.Bound).ToHashSet();
        var libraries = check.Libraries.ExceptBy(vendors.Select(file => file.Source.Path), file => file.Path);

        // The model is from before the annotations, which this build writes or warns of itself.
        check = check with { Annotate = options.Annotate, Libraries = [.. libraries], Ignore = [.. check.Ignore, "missing-annotation"] };
        var project = new Project(model, vendors, unreadable: [], check, CancellationToken.None);
        var findings = Checker.Check(project, check).Except(project.Problems);
        report.Add(findings.Where(finding => own.ContainsKey(finding.Path) && finding.Severity != Severity.Info)
            .Select(finding => own[finding.Path].Locate(finding, Severity.Warning)));
    }
}
