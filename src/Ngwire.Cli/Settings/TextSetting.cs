using System.CommandLine;

namespace Ngwire.Cli.Settings;

/// <summary>One string.</summary>
internal sealed class TextSetting(string? key, string description, params string[] flags) : StringsSetting<string?>(key, description, flags)
{
    public override string? Default => null;

    public override string FromWords(string[] words) => Read(words[^1]);

    public override string FromJson(JsonItem value) => Read(value);

    protected override Option CreateOption(string name, string[] aliases) => new Option<string>(name, aliases);
}
