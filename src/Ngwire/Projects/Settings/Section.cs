namespace Ngwire.Projects;

/// <summary>All settings of one command.</summary>
/// <param name="Name">The word that calls the command, and the key of its section in ngwire.json.</param>
/// <param name="Description">What the command does.</param>
/// <param name="Settings">Its flags and keys, in the order of its help.</param>
internal sealed record Section(string Name, string Description, IReadOnlyList<Setting> Settings)
{
    public List<string> Keys => [.. Settings.Select(setting => setting.Key).OfType<string>()];
}
