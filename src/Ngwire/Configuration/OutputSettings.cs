using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>Where a command puts each source's new version.</summary>
internal static class OutputSettings
{
    public static readonly TextSetting Output =
        new("output", "Write to this file or, for several inputs, into this folder.", "--output", "-o")
        {
            Placeholder = "path",
            IsPath = true,
            Details = "A folder or a glob counts as several. To put one file into a new folder, end the path in `/`.",
        };

    public static readonly SwitchSetting Write = new("write", "Change the files in place.", "--write");

    public static readonly SwitchSetting Diff = new(null, "Print the changes as a unified diff, and write nothing.", "--diff")
    {
        Details = "`git apply` accepts it, unless the file is UTF-16 or UTF-32.",
    };

    public static readonly SwitchSetting Check =
        new(null, "List the files that would change, write nothing, and exit with 1 if there are any.", "--check")
        {
            Details = "With `--diff`, the diff takes the place of the list.",
        };

    public static IReadOnlyList<Setting> All => [Output, Write, Diff, Check];
}
