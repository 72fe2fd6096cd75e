namespace Ngwire.Projects;

/// <summary>One string.</summary>
internal sealed class TextSetting(string? key, string summary, params string[] flags) : StringsSetting<string?>(key, summary, flags)
{
    /// <summary>Whether the string is a regular expression.</summary>
    public bool IsPattern { get; init; }

    /// <summary>Whether Node also takes <c>false</c>, which stands for the empty string.</summary>
    public bool AcceptsFalse { get; init; }

    public override FlagArity Arity => FlagArity.One;

    public override string? Default => null;

    public override string FromWords(string[] words) => Read(words[^1]);

    public override string FromJson(JsonItem value) => Read(value);
}
