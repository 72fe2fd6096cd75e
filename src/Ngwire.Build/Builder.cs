using Ngwire.Analysis;
using Ngwire.Annotate;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>Makes bundles of an app. It writes no output, and remembers the slow steps' results for the next build.</summary>
internal sealed class Builder(BuildOptions options)
{
    private readonly CoffeeCompiler coffee = new(options);
    private readonly EmbeddedMinifier minifier = new();
    private readonly string mapFolder = MapUrl.FolderOf(options.MapPath);

    public BuildOptions Options => options;

    private AnnotateOptions Annotating => options.Annotate with { Mode = AnnotateMode.Add, IsWholeProject = true };

    /// <summary>Null if there is an error among the diagnostics. Each stage reports all its errors, and then the build stops.</summary>
    public AnnotatedApp? Annotate(AppSources sources, BuildReport report)
    {
        minifier.StartBuild();
        List<Part> parts = [.. sources.Scripts.Select(script => Part.Of(script, mapFolder, report))];
        var classes = Classify(parts.FindAll(part => part.IsCoffee), report);
        parts = coffee.Compile(parts, report);
        PlainScripts.Require(parts, report);
        if (report.HasErrors)
        {
            return null;
        }

        report.Add(parts.Select(PlainScripts.WarnOfTest).OfType<Diagnostic>());
        var analysed = parts.FindAll(part => !LibraryFiles.NeedsNoAnalysis(part));
        var (registrations, annotations) = Register(analysed, report);
        if (report.HasErrors)
        {
            return null;
        }

        var analyser = new Analyser(Annotating.ToAnalysisOptions() with { ReadsViews = options.Check is not null });
        report.Add(Cores.Map(analysed, part => part.Parsed.Surveyed(analyser.Survey).Error).OfType<Diagnostic>());
        var app = report.HasErrors ? null : AnalyseAndAnnotate(parts, analysed, sources, analyser, report);
        return report.HasErrors ? null : app! with { Registrations = classes + registrations, Annotations = app.Annotations + annotations };
    }

    /// <summary>Joins and minifies some of an app's parts. Null after an error.</summary>
    public MappedCode? Assemble(List<Part> parts, FunctionNames names, BuildReport report)
    {
        Isolation.Apply(parts, names);
        var readable = MappedCode.Join(Cores.Map(parts, part => part.ToMappedCode()));
        var audit = new BundleAudit(readable, options, report);
        if (!audit.IsValid || options.Minifier == MinifierKind.None)
        {
            return audit.IsValid ? readable : null;
        }

        var minified = options.Minifier == MinifierKind.NUglify
            ? MappedCode.Join(minifier.Minify(parts, names, report))
            : ExternalMinifier.Minify(parts, names, options, report);
        return minified is not null && audit.Accepts(minified, Annotating) ? CommentOpeners.Escape(minified) : null;
    }

    private AnnotatedApp AnalyseAndAnnotate(List<Part> parts, List<Part> analysed, AppSources sources, Analyser analyser,
        BuildReport report)
    {
        var inline = new InlineScripts(sources.Page);
        List<BoundFile> scripts = [.. analysed.Select(part => part.Bound), .. inline.Files];
        List<Part> generated = sources.Templates.Count > 0 ? [CacheOf(sources, parts, scripts, report)] : [];
        List<BoundFile> files = [.. scripts, .. generated.Select(part => part.Bound)];
        var model = analyser.Analyse(files.OrderBy(file => file.Source.Path, StringComparer.Ordinal), CancellationToken.None);
        report.Add(model.ConfigWarnings);

        // A router hands the injector whatever the app gives it, so a gap inside one says nothing.
        var libraries = analysed.Where(LibraryFiles.IsLibrary).Select(part => part.Bound).ToHashSet();
        var gaps = model.SiteGaps.Where(gap => gap.Gap.Reason == GapReason.Limit || !libraries.Contains(gap.Place.File));
        var plan = new AnnotationPlan(model with { SiteGaps = [.. gaps] }, Annotating);
        var results = analysed.Where(part => !part.IsMinified)
            .Select(part => (Part: part, Result: plan.EditsOf(part.Bound).ToResult())).ToList();
        report.Add(results.SelectMany(pair => pair.Result.Diagnostics.Select(pair.Part.Locate)));
        var (pageEdits, addedInPage) = inline.Annotate(plan, model, report);

        // This warning is about the whole app, but is filed under its largest script.
        report.Add(files.SelectMany(file => plan.EditsOf(file).Diagnostics).Where(found => found.Code == "analysis-incomplete"));

        var loadings = LoadingWalk.Of([.. parts.Select(part => part.Bound).Union(files)], model);
        var modules = AppModules.Of(model, loadings.Values, hasTemplates: generated.Count > 0);
        if (modules.ToPart() is { } standIns)
        {
            generated.Insert(0, standIns);
            loadings[standIns.Bound] = new Loading { Needs = { [Loading.Angular] = standIns.Bound.Tree.Program } };
        }

        var sorted = ScriptOrder.Sort(parts, generated, loadings, model, report);
        if (options.Check is { } check)
        {
            check = check with { Annotate = options.Annotate, Templates = [.. sources.Markup] };
            new BuildCheck(parts, model, sources.Page, report).Run(check, modules);
        }

        var names = FunctionNames.In(parts.Select(part => part.Bound).Union(scripts), sources.Markup.Select(file => file.Text));
        results.ForEach(pair => pair.Part.Apply(pair.Result.Edits));
        PlainScripts.Require(parts, report);
        return new AnnotatedApp(sorted, names)
        {
            Annotations = results.Sum(pair => pair.Result.Added) + addedInPage,
            PageEdits = pageEdits,
            AddedModules = modules.ForTemplates,
            MissingModules = [.. modules.Missing.Select(module => module.Name)],
        };
    }

    private Part CacheOf(AppSources sources, List<Part> parts, List<BoundFile> scripts, BuildReport report)
    {
        var requests = new TemplateRequests(scripts.Where(script => !LibraryFiles.HoldsAngular(script)), sources.Markup);
        var (aliases, warnings) = TemplateAliases.Find(sources.Templates, requests, sources.Page);
        report.Add(warnings.Select(warning => parts.Find(part => part.File.Path == warning.Path)?.Locate(warning) ?? warning));
        return Part.OfTemplates(sources.Templates, aliases, options.Templates, mapFolder);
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
}
