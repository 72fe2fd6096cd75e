using System.Text.Json;

namespace Ngwire.Flow;

/// <summary>
/// What <c>tsconfig.json</c>, <c>jsconfig.json</c> and <c>package.json</c> say about imports. A file that cannot be read says nothing: it
/// belongs to another tool, which will report it.
/// </summary>
internal sealed class ResolutionSettings
{
    private const int ExtendsLimit = 16;
    private static readonly string[] ConfigNames = ["tsconfig.json", "jsconfig.json"];
    private static readonly string[] EntryKeys = ["source", "module", "browser", "main"];

    private readonly Dictionary<string, PathMap> maps = [];
    private readonly Dictionary<string, List<string>> entryPoints = [];

    public IEnumerable<string> MappedPaths(string specifier, string folder)
    {
        var map = MapFor(folder);
        foreach (var (pattern, targets) in map.Paths)
        {
            if (Match(pattern, specifier) is { } star)
            {
                foreach (var target in targets)
                {
                    yield return Path.Combine(map.BaseUrl ?? map.PathsFolder!, target.Replace("*", star, StringComparison.Ordinal));
                }
            }
        }

        if (map.BaseUrl is not null)
        {
            yield return Path.Join(map.BaseUrl, specifier);
        }
    }

    public List<string> EntryPoints(string folder)
    {
        if (!entryPoints.TryGetValue(folder, out var entries))
        {
            var manifest = Read(Path.Join(folder, "package.json"));
            entryPoints[folder] = entries = [.. EntryKeys.SelectMany(key => Strings(Get(manifest, key))).Select(entry => Path.GetFullPath(entry, folder))];
        }

        return entries;
    }

    private static string? Match(string pattern, string specifier)
    {
        if (pattern.Split('*') is not [var prefix, var suffix])
        {
            return pattern == specifier ? "" : null;
        }

        return specifier.Length >= prefix.Length + suffix.Length && specifier.StartsWith(prefix, StringComparison.Ordinal)
            && specifier.EndsWith(suffix, StringComparison.Ordinal) ? specifier[prefix.Length..^suffix.Length] : null;
    }

    private PathMap MapFor(string folder)
    {
        if (!maps.TryGetValue(folder, out var map))
        {
            var config = ConfigNames.Select(name => Path.Join(folder, name)).FirstOrDefault(File.Exists);
            maps[folder] = map = config is not null ? Load(config, new PathMap(), [])
                : Path.GetDirectoryName(folder) is { } above ? MapFor(above) : new PathMap();
        }

        return map;
    }

    private static PathMap Load(string path, PathMap map, HashSet<string> seen)
    {
        if (seen.Count == ExtendsLimit || !seen.Add(path))
        {
            return map;
        }

        var (config, folder) = (Read(path), Path.GetDirectoryName(path)!);
        foreach (var parent in Strings(Get(config, "extends")).Select(name => FindExtended(name, folder)).OfType<string>())
        {
            map = Load(parent, map, seen);
        }

        var options = Get(config, "compilerOptions");
        if (Strings(Get(options, "baseUrl")) is [var baseUrl])
        {
            map = map with { BaseUrl = Path.GetFullPath(baseUrl, folder) };
        }

        return Get(options, "paths") is not { ValueKind: JsonValueKind.Object } paths ? map : map with
        {
            PathsFolder = folder,

            // An exact name goes first, then the longest prefix.
            Paths = [.. paths.EnumerateObject().Select(entry => (entry.Name, Strings(entry.Value))).OrderByDescending(entry => (uint)entry.Name.IndexOf('*'))],
        };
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

    private static JsonElement Read(string path)
    {
        try
        {
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            return File.Exists(path) ? JsonElement.Parse(File.ReadAllText(path), options) : default;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    private static JsonElement Get(JsonElement owner, string key) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(key, out var value) ? value : default;

    private static List<string> Strings(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String when !value.GetString()!.Contains('\0') => [value.GetString()!],
        JsonValueKind.Array => [.. value.EnumerateArray().SelectMany(Strings)],
        _ => [],
    };

    private sealed record PathMap
    {
        public string? BaseUrl { get; init; }

        public string? PathsFolder { get; init; }

        public List<(string Pattern, List<string> Targets)> Paths { get; init; } = [];
    }
}
