using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>What becomes of a page.</summary>
/// <param name="Text">The page with its new tags.</param>
/// <param name="Bundles">What they load.</param>
/// <param name="KeptInPlace">The scripts that keep their URLs, because they load more files from there.</param>
internal sealed record BuiltPage(string Text, List<Bundle> Bundles, List<SiteFile> KeptInPlace);

internal static class SiteBuilder
{
    /// <summary>Null if there is an error among the diagnostics.</summary>
    public static BuiltPage? Build(Page page, AnnotatedApp app, Builder builder, BuildReport report)
    {
        var folder = MapUrl.FolderOf(builder.Options.OutputPath);
        var writer = new PageWriter(page);
        var groups = TagGroups.Of(page, app.Parts);
        List<Bundle> bundles = [];
        foreach (var group in groups)
        {
            if (builder.Assemble(group.Parts, app.Names, report) is { } code)
            {
                bundles.Add(Bundle.Of(Path.Join(folder, writer.Replace(group, code.Text)), code, folder));
            }
        }

        return report.HasErrors ? null : new BuiltPage(writer.Finish(app.PageEdits), [.. bundles.DistinctBy(bundle => bundle.Path)],
            [.. groups.Where(group => group.KeepsUrl).Select(group => group.Tags[0].File!)]);
    }
}
