using System.Text.Json;
using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>Finds, reads and checks ngwire.json, which holds one section for each command.</summary>
/// <param name="sections">What the file may hold. Every section is checked, whichever one is wanted.</param>
/// <param name="disk">Where it lies.</param>
internal sealed class SettingsFile(IReadOnlyList<Section> sections, IDisk disk)
{
    public const string Name = "ngwire.json";
    public const string SchemaKey = "$schema";

    /// <summary>The file in a folder, or else in the nearest one above; null if there is none.</summary>
    /// <exception cref="SettingsException">It cannot be read, or is wrong.</exception>
    public JsonItem? Nearest(string folder) =>
        Paths.Upwards(folder).Select(above => Path.Join(above, Name))
            .FirstOrDefault(path => disk.KindOf(path) == EntryKind.File) is { } found
            ? Read(Path.GetRelativePath(disk.CurrentFolder, found))
            : null;

    /// <exception cref="SettingsException">It cannot be read, or is wrong.</exception>
    public JsonItem Read(string path) => Checked(JsonFile.Read(path, disk));

    /// <exception cref="SettingsException">It is wrong.</exception>
    public JsonItem Checked(JsonItem root)
    {
        foreach (var (key, value) in root.WithoutRepeatedKeys().Members.Where(member => member.Key.Text != SchemaKey))
        {
            Check(value, sections.FirstOrDefault(section => section.Name == key.Text) ?? throw UnknownSection(key));
        }

        return root;
    }

    private static void Check(JsonItem values, Section section)
    {
        if (values.Kind is not (JsonValueKind.Object or JsonValueKind.Null))
        {
            throw values.Mismatch("an object");
        }

        foreach (var (key, value) in values.Members)
        {
            var setting = section.Settings.FirstOrDefault(setting => setting.Key == key.Text)
                ?? throw key.Refuse($"`{section.Name}` has no key `{key.Text}`.", Spelling.Suggest(key.Text, section.Keys, "keys"));
            if (value.Kind != JsonValueKind.Null)
            {
                setting.Check(value);
            }
        }
    }

    private SettingsException UnknownSection(JsonItem key) => key.Refuse(
        $"There is no section `{key.Text}`.",
        sections.FirstOrDefault(section => section.Keys.Contains(key.Text)) is { } owner
            ? $"Move it into a command's section: {{ \"{owner.Name}\": {{ \"{key.Text}\": ... }} }}."
            : Spelling.Suggest(key.Text, [.. sections.Select(section => section.Name), SchemaKey], "keys"));
}
