using System.CommandLine;
using System.Text.Json;

namespace Ngwire.Cli.Settings;

/// <summary>Several strings: a flag that may be repeated, and in a file a list or a lone string.</summary>
internal sealed class ListSetting(string? key, string description, params string[] flags)
    : StringsSetting<IReadOnlyList<string>>(key, description, flags)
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

    public override Symbol? CreateSymbol() =>
        IsPositional ? new Argument<string[]>(Key!) { Description = Description, Arity = ArgumentArity.ZeroOrMore } : base.CreateSymbol();

    protected override Option CreateOption(string name, string[] aliases) => new Option<string[]>(name, aliases);
}
