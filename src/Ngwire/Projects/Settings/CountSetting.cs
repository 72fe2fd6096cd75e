using System.Globalization;
using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>A whole number from 1 on.</summary>
internal sealed class CountSetting(string key, string summary, params string[] flags) : Setting<int?>(key, summary, flags)
{
    private const string Expected = "a whole number from 1 on";

    public override FlagArity Arity => FlagArity.One;

    public override int? Default => null;

    public override int? FromWords(string[] words) =>
        Parse(words[^1]) ?? throw SettingsException.InCall($"{Flags[0]} cannot be `{words[^1]}`.", $"Give {Expected}.");

    public override int? FromJson(JsonItem value) =>
        (value.Kind == JsonValueKind.Number ? Parse(value.Text) : null) ?? throw value.Mismatch(Expected);

    private static int? Parse(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count > 0
        ? count
        : null;
}
