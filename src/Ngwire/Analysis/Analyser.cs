using System.Collections.Concurrent;
using Ngwire.Flow;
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
    private (List<FileSurvey> Surveys, Reach Reach)? last;

    /// <summary>Takes the first look at a file. It is optional, and fastest on the thread that has just parsed the file.</summary>
    public void Survey(BoundFile file) => SurveyOf(file);

    /// <param name="files">In the order of their paths, so that the order in which they were found changes nothing.</param>
    /// <param name="cancellation">Stops the analysis.</param>
    public AppModel Analyse(IEnumerable<BoundFile> files, CancellationToken cancellation)
    {
        List<FileSurvey> current = [.. files.Select(SurveyOf)];
        KeepOnly(current);
        last = null;
        var run = new AnalysisRun(current, table, options, cancellation);
        disk = run.Imports.Disk;
        var model = run.Finish();
        last = (current, new Reach(run.Flow.Carriers, run.Flow.Global.WatchedKeys.ToArray(), run.SoughtMethods));
        return model;
    }

    /// <summary>Whether the last analysis would have gone the same way with these edits made. A user's rule may look at anything.</summary>
    public bool WouldSeeNoneOf(IReadOnlyList<StatementEdit> edits)
    {
        if (last is not var (analysed, reach) || options is not { ModulePattern: null, Matching: { Sites: [], Macros: [], Matchers: [] } })
        {
            return false;
        }

        var edited = edits.ToDictionary(edit => edit.Before.File, edit => edit.After.File);
        var before = analysed.ConvertAll(survey => survey.File);
        var after = before.ConvertAll(file => edited.GetValueOrDefault(file, file));
        KeepOnly([.. analysed, .. edited.Values.Select(SurveyOf)]);
        return ValueFlow.SizeOf(before) == ValueFlow.SizeOf(after)
            && ValueFlow.LargestOf(before)?.Source.Path == ValueFlow.LargestOf(after)?.Source.Path
            && edits.All(edit => new UnseenEdit(edit, reach).Holds(SurveyOf(edit.Before.File), SurveyOf(edit.After.File)));
    }

    /// <summary>Whether a settings file, a link or a package that the last analysis rested on has changed.</summary>
    public bool HasDiskChanged() => disk?.HasChanged() == true;

    /// <summary>The running analysis, for tests and for debugging.</summary>
    public AnalysisRun Start(IEnumerable<BoundFile> files, CancellationToken cancellation) =>
        new([.. files.Select(SurveyOf)], table, options, cancellation);

    private void KeepOnly(List<FileSurvey> wanted)
    {
        if (surveys.Count > wanted.Count)
        {
            surveys = new(wanted.Select(survey => KeyValuePair.Create(survey.File, survey)));
        }
    }

    private FileSurvey SurveyOf(BoundFile file) => surveys.GetOrAdd(file, static (file, table) => new FileSurvey(file, table), table);
}
