namespace Ngwire.Cli.Input;

/// <summary>The extensions that a command looks for in folders, in any letter case.</summary>
internal sealed class FileTypes(params string[] extensions)
{
    /// <summary>Tells by name the other files that a user may expect the command to read. A search notes that it skips them.</summary>
    public Predicate<string>? IsKin { get; init; }

    public bool Includes(string name) => ExtensionOf(name) is not null;

    /// <summary>The name without its extension; null if that is not one of these.</summary>
    public string? Without(string name) => ExtensionOf(name) is { } extension ? name[..^extension.Length] : null;

    public override string ToString() => string.Join(", ", extensions);

    private string? ExtensionOf(string name) =>
        Array.Find(extensions, extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
}
