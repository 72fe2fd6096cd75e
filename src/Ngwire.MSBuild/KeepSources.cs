using Microsoft.Build.Framework;

namespace Ngwire.MSBuild;

/// <summary>
/// Picks the earlier outputs that may be deleted. One that an item now names as a source stays: it may have been edited, or be all that is
/// left of a source. Only the package's own targets use it.
/// </summary>
public sealed class KeepSources : Microsoft.Build.Utilities.Task
{
    public ITaskItem[] Items { get; set; } = [];

    public ITaskItem[] EarlierOutputs { get; set; } = [];

    [Output]
    public ITaskItem[] Deletable { get; private set; } = [];

    public override bool Execute()
    {
        var disk = new RealPaths();
        var layouts = Items.GroupBy(item => item.GetMetadata("Destination"), item => item.ItemSpec)
            .Select(sources => new Layout([.. sources], sources.Key, disk)).ToList();

        // One item may read what another writes.
        bool IsSource(string file) =>
            layouts.Exists(layout => layout.IsSource(file)) && !layouts.Exists(layout => layout.MayBeResult(file));
        Deletable = [.. EarlierOutputs.Where(output => !IsSource(output.ItemSpec))];
        return true;
    }
}
