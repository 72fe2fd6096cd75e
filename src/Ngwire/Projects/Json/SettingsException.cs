namespace Ngwire.Projects;

/// <summary>A setting, a pattern or a settings file is wrong.</summary>
internal sealed class SettingsException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;

    /// <summary>The value at fault, if it stands in a file.</summary>
    public JsonItem? At { get; init; }

    /// <summary>For a value that the call itself gave.</summary>
    public static SettingsException InCall(string message, string help) => new(new("usage", Severity.Error, "ngwire", message, help));
}
