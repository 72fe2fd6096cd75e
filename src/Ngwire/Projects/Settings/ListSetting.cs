using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>Several strings: a flag that may be repeated, and in a file a list or a lone string.</summary>
internal sealed class ListSetting(string? key, string summary, params string[] flags)
    : StringsSetting<IReadOnlyList<string>>(key, summary, flags)
{
    /// <summary>Whether it takes the words of the command line that belong to no flag.</summary>
    public bool IsPositional { get; init; }

    public override IReadOnlyList<string> Default => [];

    public override IReadOnlyList<string> FromWords(string[] words) => [.. words.Select(Read)];

    public override IReadOnlyList<string> FromJson(JsonItem value) => value.Kind switch
    {
        JsonValueKind.String => [Read(value)],
        JsonValueKind.Array => [.. value.Items.Select(Read)],
        _ => throw value.Mismatch("a list of strings"),
    };
}
