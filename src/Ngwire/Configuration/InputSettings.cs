using Ngwire.Projects;

namespace Ngwire.Configuration;

/// <summary>What every command that reads sources has.</summary>
internal static class InputSettings
{
    public static readonly ListSetting Names = new("inputs", "Files, folders, globs, or `-` for standard input.")
    {
        IsPositional = true,
        IsPath = true,
    };

    public static readonly ListSetting Exclude = new("exclude", "Leave out the files and folders that match.", "--exclude")
    {
        Placeholder = "glob",
        Details = "A bare name (`vendor`, `*.spec.js`) matches at any depth. A path (`app/lib`) starts from the current folder or "
            + "the input folder. It also drops a file that you name.",
    };

    public static readonly TextSetting Encoding =
        new("encoding", "The code page of files that are not Unicode. The default is `windows-1252`.", "--encoding")
        {
            Placeholder = "name",
            Details = "See [Encodings](#encodings).",
        };

    /// <summary>Every command has this flag, last in its help.</summary>
    public static readonly TextSetting Config =
        new(null, $"Read settings from this file instead of the nearest `{SettingsFile.Name}`.", "--config")
        {
            Placeholder = "file",
            IsPath = true,
            Details = "See [Settings](settings.md).",
        };

    public static IReadOnlyList<Setting> All => [Names, Exclude, Encoding];
}
