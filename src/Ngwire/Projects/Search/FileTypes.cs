namespace Ngwire.Projects;

/// <summary>The extensions that a search looks for, in any letter case.</summary>
internal sealed record FileTypes(params string[] Extensions)
{
    public static FileTypes Scripts { get; } = new(".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx");

    /// <summary>Tells by name the other files that a user may expect the command to read. A search notes that it skips them.</summary>
    public Predicate<string>? IsKin { get; init; }

    /// <summary>Tells by name the other files that the command has a use for, though they are no inputs.</summary>
    public Predicate<string>? IsExtra { get; init; }

    public bool Includes(string name) => ExtensionOf(name) is not null;

    /// <summary>The name without its extension; null if that is not one of these.</summary>
    public string? Without(string name) => ExtensionOf(name) is { } extension ? name[..^extension.Length] : null;

    public override string ToString() => string.Join(", ", Extensions);

    private string? ExtensionOf(string name) =>
        Array.Find(Extensions, extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
}
