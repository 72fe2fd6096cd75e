namespace Ngwire.Projects;

/// <summary>A setting, a pattern or a settings file is wrong.</summary>
internal sealed class SettingsException(string message, string help) : Exception(message)
{
    /// <summary>The value at fault. Null if it came from the call itself.</summary>
    public JsonItem? At { get; init; }

    public Diagnostic Diagnostic => At is null
        ? new("usage", Severity.Error, "ngwire", Message, help)
        : new("invalid-settings", Severity.Error, At.Source, At.Offset, Message, help);
}
