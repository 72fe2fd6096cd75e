using System.Text.Json;

namespace Ngwire.Projects;

/// <summary>Paths by import name: <c>NAME=PATH</c> after a flag, and in a file an object whose paths start from that file.</summary>
internal sealed class AliasSetting(string? key, string summary, params string[] flags)
    : Setting<IReadOnlyDictionary<string, string>>(key, summary, flags)
{
    public override IReadOnlyDictionary<string, string> Default => new Dictionary<string, string>();

    public override IReadOnlyDictionary<string, string> FromWords(string[] words)
    {
        var aliases = new Dictionary<string, string>();
        foreach (var word in words)
        {
            if (word.Split('=', 2) is not [var name, var path] || !IsPath(path))
            {
                throw SettingsException.InCall($"The alias `{word}` has no path.", "Write NAME=PATH, such as `@app=src/app`.");
            }

            aliases[Checked(name, SettingsException.InCall)] = path;
        }

        return aliases;
    }

    public override IReadOnlyDictionary<string, string> FromJson(JsonItem value) => value.Kind == JsonValueKind.Object
        ? value.Members.ToDictionary(member => Checked(member.Key.Text, member.Key.Refuse), member => PathOf(member.Value))
        : throw value.Mismatch("an object such as { \"@app\": \"src/app\" }");

    private static bool IsPath(string text) => text.Length > 0 && !text.Contains('\0');

    private static string PathOf(JsonItem value) => value.Kind == JsonValueKind.String && IsPath(value.Text)
        ? Path.Combine(value.Folder, value.Text.Replace('\\', '/'))
        : throw value.Mismatch("a path, as a string");

    private static string Checked(string name, Refusal refuse) =>
        name.Length == 0 ? throw refuse("An alias has no name.", "Name it as the imports do, such as `@app`.")
        : name.Contains('*') ? throw refuse($"The alias `{name}` has a wildcard.", "Leave `/*` out: an alias covers the paths below it.")
        : name;
}
