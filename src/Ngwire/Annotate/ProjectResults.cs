using Ngwire.Analysis;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Annotate;

/// <summary>What one analysis gives for each file. It serves edited files too, if it would see none of the edits.</summary>
internal sealed class ProjectResults
{
    private readonly List<ParsedFile> files;
    private readonly Analyser analyser;
    private readonly bool onlyAdds;

    public ProjectResults(List<ParsedFile> files, Analyser analyser, AnnotateOptions options, CancellationToken cancellation)
    {
        (this.files, this.analyser) = (files, analyser);
        onlyAdds = options is { Mode: AnnotateMode.Add, Rename.Count: 0 };
        var model = analyser.Analyse(files.Select(file => file.Bound).OfType<BoundFile>(), cancellation);
        var plan = new AnnotationPlan(model, options);
        ConfigWarnings = model.ConfigWarnings;
        if (model.Files is [var first, ..])
        {
            plan.EditsOf(first).Diagnostics.AddRange(ConfigWarnings);
        }

        ByPath = PageResult.ByPath(files, file => Once(file.Bound is { } bound
            ? plan.EditsOf(bound).ToResult
            : () => new AnnotateResult(file.Source, new EditList([]), [file.Error!], 0, 0)));
    }

    /// <summary>Any thread may call these.</summary>
    public Dictionary<string, Func<AnnotateResult>> ByPath { get; }

    public IReadOnlyList<Diagnostic> ConfigWarnings { get; }

    /// <summary>The results for the files as they are now. Null if that takes a new analysis.</summary>
    public Dictionary<string, Func<AnnotateResult>>? CarryOver(List<ParsedFile> now)
    {
        if (!onlyAdds || !files.Select(file => file.Source.Path).SequenceEqual(now.Select(file => file.Source.Path)))
        {
            return null;
        }

        var edits = files.Zip(now).Where(pair => !ReferenceEquals(pair.First, pair.Second))
            .Select(pair => EditOf(pair.First, pair.Second)).ToList();
        if (edits.Contains(null) || !analyser.WouldSeeNoneOf(edits!))
        {
            return null;
        }

        var results = new Dictionary<string, Func<AnnotateResult>>(ByPath);
        foreach (var edit in edits)
        {
            var path = edit!.Before.File.Source.Path;
            if (IsNamedInMessage(path) || MovedResult.Of(ByPath[path](), edit) is not { } moved)
            {
                return null;
            }

            results[path] = () => moved;
        }

        return results;
    }

    private static Func<AnnotateResult> Once(Func<AnnotateResult> make)
    {
        AnnotateResult? result = null;
        return () => result ??= make();
    }

    private static StatementEdit? EditOf(ParsedFile before, ParsedFile after) =>
        before is { Bound: { } old, Source.Page: null } && after is { Bound: { } now, Source.Page: null }
            ? StatementEdit.Between(old, now)
            : null;

    /// <summary>The message would give a line that may have moved.</summary>
    private bool IsNamedInMessage(string path) => ByPath.Values.SelectMany(result => result().Diagnostics)
        .Any(found => found.Message.Contains($"{Path.GetFileName(path)}:", StringComparison.Ordinal));
}
