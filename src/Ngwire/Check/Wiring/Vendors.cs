using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Check;

/// <summary>
/// The vendor scripts: those that were given, the inline scripts of pages, and those on the disk that hold a module which the app needs.
/// They are analysed apart from the app, so that they cannot change what <c>annotate</c> would see.
/// </summary>
internal sealed class Vendors
{
    private readonly Analyser analyser = new(new AnalysisOptions());
    private readonly ProjectFiles files;
    private readonly HashSet<string> read;

    public Vendors(Project project, CancellationToken cancellation)
    {
        var (app, options) = (project.App, project.Options);
        var builtIn = new BuiltInNames(project.Manifests);
        var given = options.Libraries.Select(file => file.Path).ToHashSet();
        files = new ProjectFiles(options.Libraries);
        read = [.. given.Concat(app.Files.Select(file => file.Source.Path)).Select(Paths.Full)];
        Add(options.Templates.Where(page => page.Text.Contains("<script", StringComparison.OrdinalIgnoreCase)));

        List<string> scripts = [.. project.Templates.LoadedScripts.Concat(options.MinifiedScripts).Where(path => !read.Contains(path))];
        var search = new VendorSearch(project.Disk, project.Manifests, scripts, [.. app.Files.SelectMany(PackagesImportedBy).Distinct()]);
        var filesOfPackage = app.Modules.Definitions.SelectMany(module => module.Packages).Distinct()
            .Where(package => !builtIn.ModulesOf(package).Any())
            .SelectMany(package => search.Imported(package).Select(file => (package, file))).ToList();
        Add(filesOfPackage.Select(pair => pair.file));

        // What is found may need further modules.
        var sought = new HashSet<string>();
        List<ParsedFile> parsed;
        do
        {
            parsed = files.Parse(sought.Count == 0 ? options.FileParsed : null, analyser.Survey, cancellation);
            Model = analyser.Analyse(parsed.Select(file => file.Bound).OfType<BoundFile>().Where(file => !IsAngular(file)), cancellation);
            Modules = new LoadedModules(app, Model, builtIn, filesOfPackage.ToLookup(pair => pair.package, pair => pair.file.Path),
                project.Templates.RootModules);
        }
        while (Add(Modules.Missing.Concat(Modules.Presumed.Where(Modules.IsBuiltIn)).Where(sought.Add).SelectMany(search.WithModule)));

        BuiltIn = builtIn;
        Problems = [.. parsed.Where(file => given.Contains(file.Source.Path)).Select(file => file.Error).OfType<Diagnostic>()];
        UnreadScripts =
        [
            .. parsed.Where(file => file is { Error: not null, Source.Page: not null } && !given.Contains(file.Source.Path))
                .Select(file => new SourceFile(file.Source.Path, file.Source.Text)),
        ];
    }

    public AppModel Model { get; }

    public LoadedModules Modules { get; }

    public BuiltInNames BuiltIn { get; }

    /// <summary>The errors of the scripts that were given.</summary>
    public List<Diagnostic> Problems { get; }

    /// <summary>The inline scripts that only a server makes valid.</summary>
    public List<SourceFile> UnreadScripts { get; }

    /// <summary>Its names are known. Its source registers whatever it is given, which would make every name possible.</summary>
    private static bool IsAngular(BoundFile library) => AngularSigns.IsFramework(library) || AngularSigns.DefinesMocks(library);

    private static IEnumerable<string> PackagesImportedBy(BoundFile file) =>
        file.ImportsAndExports.Select(import => (import.Node as ImportDeclaration)?.Source.Value)
            .Concat(file.LoaderCalls.Select(call => call.Node.Arguments is [var only] ? only.StringValue : null))
            .OfType<string>().Select(Specifiers.PathOf).Where(path => path is [not ('.' or '/'), ..]);

    /// <summary>False if none of them is new.</summary>
    private bool Add(IEnumerable<SourceFile> found)
    {
        var added = found.Where(file => read.Add(Paths.Full(file.Path))).ToList();
        added.ForEach(file => files.Set(file));
        return added.Count > 0;
    }
}
