namespace Ngwire.TypeScript;

/// <summary>What a file may hold beyond JavaScript.</summary>
internal readonly record struct Dialect(bool HasTypes, bool HasJsx)
{
    /// <summary>Without JSX, <c>&lt;T&gt;x</c> is a type assertion, so only the extension can tell.</summary>
    public static Dialect Of(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".ts" or ".mts" or ".cts" => new(HasTypes: true, HasJsx: false),
        ".tsx" => new(HasTypes: true, HasJsx: true),
        _ => new(HasTypes: false, HasJsx: true),
    };
}
