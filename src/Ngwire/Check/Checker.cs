using Ngwire.Check;
using Ngwire.Model;

namespace Ngwire;

/// <summary>Finds injection faults without running the app.</summary>
public static class Checker
{
    /// <summary>The findings and syntax errors of the files, which form one app, in the order of their places.</summary>
    /// <exception cref="ArgumentException">Two files have one path, or the options name an unknown code.</exception>
    public static IReadOnlyList<Diagnostic> Check(IEnumerable<SourceFile> files, CheckOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(files);
        options ??= new CheckOptions();
        var codes = Rule.All.Select(rule => rule.Code).ToList();
        if (options.Ignore.Concat(options.Severities.Keys).Except(codes).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"There is no finding `{unknown}`. Known: {string.Join(", ", codes)}.", nameof(options));
        }

        return Check(Project.Of(files, options, cancellation), options);
    }

    internal static List<Diagnostic> Check(Project project, CheckOptions options)
    {
        var silencers = new Silencers();
        var foreignCalls = new ForeignCalls(project);
        var unread = project.Unread;
        var findings =
            from rule in Rule.All
            where !options.Ignore.Contains(rule.Code)
            from finding in rule.Find(project).OrderByDescending(finding => finding.Severity).DistinctBy(finding => finding.Spot)
            where finding.Spot.Script is null || !(project.IsVendor(finding.Spot.Script) || foreignCalls.Cover(finding.Spot))
            where !silencers.Cover(finding.Spot, rule.Code) && !UnreadSource.Excuses(unread, finding)
            let severity = options.Severities.GetValueOrDefault(rule.Code, finding.Severity)
            select new Diagnostic(rule.Code, severity, finding.Spot.Source, finding.Spot.Start, finding.Message, finding.Help)
            {
                End = finding.Spot.EndPosition,
            };
        return
        [
            .. project.Problems.Concat(findings.ToList()).Concat(unread.SelectMany(source => source.Notice()))
                .OrderBy(found => found.Path, StringComparer.Ordinal).ThenBy(found => found.Line).ThenBy(found => found.Column),
        ];
    }
}
