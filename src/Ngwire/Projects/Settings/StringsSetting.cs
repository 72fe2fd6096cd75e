using System.Text.Json;
using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>A setting whose values are strings.</summary>
internal abstract class StringsSetting<T>(string? key, string summary, string[] flags) : Setting<T>(key, summary, flags)
{
    /// <summary>The values that it accepts; null if it accepts any.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>Whether a value in a settings file starts from that file's folder.</summary>
    public bool IsPath { get; init; }

    protected string Read(string word) => Checked(word, SettingsException.InCall);

    protected string Read(JsonItem value)
    {
        var text = Checked(value.Kind == JsonValueKind.String ? value.Text : throw value.Mismatch("a string"), value.Refuse);
        return IsPath && text != "-" ? Path.Combine(value.Folder, text.Replace('\\', '/')) : text;
    }

    private string Checked(string text, Refusal refuse) =>
        Choices?.Contains(text) == false ? throw refuse($"`{text}` is not a known value.", Spelling.SuggestAndList(text, Choices, "values"))
        : IsPath && (text == "" || text.Contains('\0')) ? throw refuse($"`{text}` is not a path.", "Name a file or a folder.")
        : text;
}
