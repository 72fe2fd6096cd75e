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
            Details = "One named file also goes into it if it is a folder or ends in `/`. A folder or a glob counts as several inputs.",
        };

    public static readonly SwitchSetting Write = new("write", "Change the files in place.", "--write");

    public static readonly SwitchSetting Diff = new(null, "Print the changes as a unified diff, and write nothing.", "--diff")
    {
        Details = "That holds even with `-o` or `--write`. `git apply` accepts it, except for UTF-16 and UTF-32 files, which are shown "
            + "as UTF-8. The exit status does not depend on whether anything differs.",
    };

    public static readonly SwitchSetting Check =
        new(null, "List the files that would change, write nothing, and exit with 1 if there are any.", "--check")
        {
            Details = "With `--diff`, the diff takes the place of the list.",
        };

    public static IReadOnlyList<Setting> All => [Output, Write, Diff, Check];
}
