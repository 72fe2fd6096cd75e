using System.Text.Json;

namespace Ngwire.TypeScript;

/// <summary>
/// Reads <c>tsconfig.json</c> and <c>jsconfig.json</c>. A file that cannot be read says nothing: it belongs to another tool, which will
/// report it.
/// </summary>
internal static class TsConfig
{
    private const int ExtendsLimit = 16;
    private const int MaxBytes = 128 << 20;
    private static readonly string[] Names = ["tsconfig.json", "jsconfig.json"];

    public static string? In(string folder) => Names.Select(name => Path.Join(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>The <c>compilerOptions</c> of a file and of all that it extends, with their folders. Later ones win.</summary>
    public static IEnumerable<(string Folder, JsonElement Options)> Layers(string path) => Layers(path, []);

    public static JsonElement Read(string path)
    {
        try
        {
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

            // A pipe or a device has no length, and reading one may never end.
            return new FileInfo(path) is { Exists: true, Length: > 0 and <= MaxBytes } or { Exists: true, LinkTarget: not null }
                ? WithValidStrings(JsonElement.Parse(File.ReadAllText(path), options))
                : default;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    public static JsonElement Get(JsonElement owner, string key) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(key, out var value) ? value : default;

    public static List<string> Strings(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String when !value.GetString()!.Contains('\0') => [value.GetString()!],
        JsonValueKind.Array => [.. value.EnumerateArray().SelectMany(Strings)],
        _ => [],
    };

    // The parser accepts an escape for half a surrogate pair, and throws only when that string is read.
    private static JsonElement WithValidStrings(JsonElement root)
    {
        using var writer = new Utf8JsonWriter(Stream.Null);
        root.WriteTo(writer);
        return root;
    }

    private static List<(string, JsonElement)> Layers(string path, HashSet<string> seen)
    {
        if (seen.Count == ExtendsLimit || !seen.Add(path))
        {
            return [];
        }

        var (config, folder) = (Read(path), Path.GetDirectoryName(path)!);
        var parents = Strings(Get(config, "extends")).Select(name => FindExtended(name, folder)).OfType<string>();
        return [.. parents.SelectMany(parent => Layers(parent, seen)), (folder, Get(config, "compilerOptions"))];
    }

    private static string? FindExtended(string name, string folder)
    {
        for (string? above = folder; above is not null; above = name.StartsWith('.') ? null : Path.GetDirectoryName(above))
        {
            var path = Path.GetFullPath(name, name.StartsWith('.') ? above : Path.Join(above, "node_modules"));
            if (Array.Find([path, path + ".json", Path.Join(path, "tsconfig.json")], File.Exists) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
