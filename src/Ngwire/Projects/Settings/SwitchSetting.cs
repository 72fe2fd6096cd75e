using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>On or off. <c>--flag=false</c> turns off what a settings file turned on.</summary>
internal sealed class SwitchSetting(string? key, string summary, params string[] flags) : Setting<bool>(key, summary, flags)
{
    public override FlagArity Arity => FlagArity.None;

    public override bool Default => false;

    public override bool FromWords(string[] words) => words is [] || bool.Parse(words[^1]);

    public override bool FromJson(JsonItem value) => value.Kind is JsonValueKind.True or JsonValueKind.False
        ? value.Kind == JsonValueKind.True
        : throw value.Mismatch("true or false");
}
