using System.Text.Json;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Messages;

namespace Ngwire.Cli.Settings;

/// <summary>Finds and checks ngwire.json, which holds one section for each command.</summary>
internal static class SettingsFile
{
    public const string Name = "ngwire.json";
    public const string SchemaKey = "$schema";

    public static readonly TextSetting Location = new(null, $"Read settings from this file instead of the nearest {Name}.", "--config")
    {
        Placeholder = "file",
        IsPath = true,
    };

    /// <summary>The named file, or else the nearest one; null if there is none. Every section is checked, whichever command runs.</summary>
    public static JsonItem? Load(string? path, IReadOnlyList<ICommand> commands)
    {
        if ((path ?? FindNearest()) is not { } found)
        {
            return null;
        }

        var root = JsonFile.Read(found, wasFound: path is null);
        foreach (var (key, section) in root.Members.Where(member => member.Key.Text != SchemaKey))
        {
            CheckSection(section, commands.FirstOrDefault(command => command.Name == key.Text) ?? throw UnknownSection(key, commands));
        }

        return root;
    }

    private static string? FindNearest()
    {
        var current = Directory.GetCurrentDirectory();
        for (var folder = current; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var path = Path.Join(folder, Name);
            if (File.Exists(path))
            {
                return Path.GetRelativePath(current, path);
            }
        }

        return null;
    }

    private static void CheckSection(JsonItem section, ICommand command)
    {
        if (section.Kind is not (JsonValueKind.Object or JsonValueKind.Null))
        {
            throw section.Mismatch("an object");
        }

        foreach (var (key, value) in section.Members)
        {
            var setting = command.Settings.FirstOrDefault(setting => setting.Key == key.Text)
                ?? throw key.Refuse($"`{command.Name}` has no key `{key.Text}`.", Spelling.Suggest(key.Text, KeysOf(command), "keys"));
            if (value.Kind != JsonValueKind.Null)
            {
                setting.Check(value);
            }
        }
    }

    private static StopException UnknownSection(JsonItem key, IReadOnlyList<ICommand> commands) => key.Refuse(
        $"There is no section `{key.Text}`.",
        commands.FirstOrDefault(command => KeysOf(command).Contains(key.Text)) is { } owner
            ? $"Move it into a command's section: {{ \"{owner.Name}\": {{ \"{key.Text}\": ... }} }}."
            : Spelling.Suggest(key.Text, [.. commands.Select(command => command.Name), SchemaKey], "keys"));

    private static List<string> KeysOf(ICommand command) => [.. command.Settings.Select(setting => setting.Key).OfType<string>()];
}
