using System.Diagnostics.CodeAnalysis;

namespace Ngwire.Projects;

/// <summary>The value of each setting: what a host was given, then what settings files say, then the default.</summary>
internal class SettingValues
{
    private readonly List<JsonItem> sections = [];

    /// <summary>Adds a file's section, if there is one. It counts where the host and earlier sections are silent.</summary>
    public void FallBackOn(JsonItem? section) => sections.AddRange(section is null ? [] : [section]);

    public T Get<T>(Setting<T> setting) =>
        TryGetGiven(setting, out var given) ? given
        : InFile(setting) is { } item ? setting.FromJson(item)
        : setting.Default;

    /// <summary>What a settings file says, whether or not the host overrides it.</summary>
    public JsonItem? InFile(Setting setting) =>
        setting.Key is { } key ? sections.Select(section => section[key]).FirstOrDefault(item => item is not null) : null;

    /// <summary>An error about a setting's value, placed where the value came from.</summary>
    public SettingsException Refuse(Setting setting, string message, string help) =>
        !IsGiven(setting) && InFile(setting) is { } item ? item.Refuse(message, help) : RefuseGiven(setting, message, help);

    /// <summary>Whether a value that is useless but harmless passes without an error.</summary>
    public virtual bool Tolerates(Setting setting) => false;

    /// <summary>Whether the host has a value of its own, such as a flag.</summary>
    protected virtual bool IsGiven(Setting setting) => false;

    protected virtual bool TryGetGiven<T>(Setting<T> setting, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return false;
    }

    protected virtual SettingsException RefuseGiven(Setting setting, string message, string help) =>
        SettingsException.InCall(message, help);
}
