using Ngwire.Analysis;
using Ngwire.Annotate;
using Ngwire.Syntax;

namespace Ngwire;

/// <summary>Files that are analysed together, once, when the first result is asked for. Safe to use from many threads.</summary>
public sealed class AnnotationProject
{
    private readonly ProjectFiles files;
    private readonly AnnotateOptions options;
    private readonly Analyser analyser;
    private readonly Lock gate = new();
    private Dictionary<string, Func<AnnotateResult>>? results;
    private ProjectResults? analysed;
    private Dictionary<string, AnnotateResult> taken = [];

    /// <summary>Makes a project of the files. Their order does not matter.</summary>
    /// <exception cref="ArgumentException">Two files have one path, or the options enable an unknown library.</exception>
    public AnnotationProject(IEnumerable<SourceFile> files, AnnotateOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(files);
        this.files = new ProjectFiles(files);
        this.options = options ?? new AnnotateOptions();
        if (this.options.Enable.Except(AnnotateOptions.OptionalLibraries).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException(
                $"There is no optional library `{unknown}`. Known: {string.Join(", ", AnnotateOptions.OptionalLibraries)}.", nameof(options));
        }

        analyser = new Analyser(this.options.ToAnalysisOptions());
    }

    /// <summary>Called, from any thread, after each file has been parsed.</summary>
    internal Action? FileParsed { get; init; }

    /// <summary>Whether results can be had without parsing or analysing.</summary>
    internal bool IsCurrent => results is not null;

    /// <summary>How often the analysis has run.</summary>
    internal int Analyses { get; private set; }

    /// <summary>The result for one of the project's files.</summary>
    /// <exception cref="ArgumentException">The project has no such file.</exception>
    public AnnotateResult Annotate(string path, CancellationToken cancellation = default)
    {
        Func<AnnotateResult>? result;
        lock (gate)
        {
            results ??= Analyse(cancellation);
            result = results.GetValueOrDefault(path);
        }

        return result?.Invoke() ?? throw new ArgumentException($"The project has no file `{path}`.", nameof(path));
    }

    /// <summary>Adds a file, or gives it a new text. Only that file is parsed again, but any file's result may change.</summary>
    public void Update(SourceFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        lock (gate)
        {
            results = files.Set(file) ? null : results;
        }
    }

    /// <summary>Takes a file out of the project, if it is there.</summary>
    public void Remove(string path)
    {
        lock (gate)
        {
            results = files.Remove(path) ? null : results;
        }
    }

    /// <summary>The warnings about settings files such as <c>tsconfig.json</c>. The first file's result has them too.</summary>
    internal List<Diagnostic> ConfigWarnings()
    {
        lock (gate)
        {
            results ??= Analyse(CancellationToken.None);
            return [.. analysed!.ConfigWarnings];
        }
    }

    /// <summary>The paths whose result differs from what it was at the last call. At the first call, that is all of them.</summary>
    internal List<string> TakeChangedPaths(CancellationToken cancellation = default)
    {
        lock (gate)
        {
            results ??= Analyse(cancellation);
            var before = taken;
            taken = results.ToDictionary(entry => entry.Key, entry => entry.Value());
            return [.. taken.Keys.Where(path => !before.TryGetValue(path, out var old) || !old.SaysTheSameAs(taken[path]))];
        }
    }

    /// <summary>Drops the results if a settings file, a link or a package that they rest on has changed.</summary>
    internal void CatchUpWithDisk()
    {
        lock (gate)
        {
            results = results is not null && analyser.HasDiskChanged() ? null : results;
        }
    }

    private Dictionary<string, Func<AnnotateResult>> Analyse(CancellationToken cancellation)
    {
        var parsed = files.Parse(FileParsed, analyser.Survey, cancellation);
        if (analysed?.CarryOver(parsed) is { } kept && !analyser.HasDiskChanged())
        {
            return kept;
        }

        // The old results must not outlive a run that is cancelled, nor fill the memory beside the new ones.
        analysed = null;
        analysed = new ProjectResults(parsed, analyser, options, cancellation);
        Analyses++;
        return analysed.ByPath;
    }
}
