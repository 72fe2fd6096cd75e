using System.Collections.Concurrent;
using Ngwire.Libraries;
using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Analysis;

/// <summary>The way in: files in, model out. It keeps each file's survey for the next analysis of the project.</summary>
internal sealed class Analyser(AnalysisOptions options)
{
    private readonly SiteTable table = options.ExplicitOnly ? SiteTable.Empty : SiteTable.With(options.Enabled);
    private ConcurrentDictionary<BoundFile, FileSurvey> surveys = [];
    private DiskCache? disk;

    /// <summary>Takes the first look at a file. It is optional, and fastest on the thread that has just parsed the file.</summary>
    public void Survey(BoundFile file) => SurveyOf(file);

    /// <param name="files">In the order of their paths, so that the order in which they were found changes nothing.</param>
    /// <param name="cancellation">Stops the analysis.</param>
    public AppModel Analyse(IEnumerable<BoundFile> files, CancellationToken cancellation)
    {
        List<FileSurvey> current = [.. files.Select(SurveyOf)];
        if (surveys.Count > current.Count)
        {
            surveys = new(current.Select(survey => KeyValuePair.Create(survey.File, survey)));
        }

        var run = new AnalysisRun(current, table, options, cancellation);
        disk = run.Imports.Disk;
        return run.Finish();
    }

    /// <summary>Whether a settings file, a link or a package that the last analysis rested on has changed.</summary>
    public bool HasDiskChanged() => disk?.HasChanged() == true;

    /// <summary>The running analysis, for tests and for debugging.</summary>
    public AnalysisRun Start(IEnumerable<BoundFile> files, CancellationToken cancellation) =>
        new([.. files.Select(SurveyOf)], table, options, cancellation);

    private FileSurvey SurveyOf(BoundFile file) => surveys.GetOrAdd(file, static (file, table) => new FileSurvey(file, table), table);
}
