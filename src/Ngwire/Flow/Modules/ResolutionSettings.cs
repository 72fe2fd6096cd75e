using System.Text.Json;
using static Ngwire.TypeScript.TsConfig;

namespace Ngwire.Flow;

/// <summary>
/// What <c>tsconfig.json</c>, <c>jsconfig.json</c> and <c>package.json</c> say about imports. A file that cannot be read says nothing: it
/// belongs to another tool, which will report it.
/// </summary>
internal sealed class ResolutionSettings
{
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
            maps[folder] = map = In(folder) is { } config ? Layers(config).Aggregate(new PathMap(), Apply)
                : Path.GetDirectoryName(folder) is { } above ? MapFor(above) : new PathMap();
        }

        return map;
    }

    private static PathMap Apply(PathMap map, (string Folder, JsonElement Options) layer)
    {
        if (Strings(Get(layer.Options, "baseUrl")) is [var baseUrl])
        {
            map = map with { BaseUrl = Path.GetFullPath(baseUrl, layer.Folder) };
        }

        return Get(layer.Options, "paths") is not { ValueKind: JsonValueKind.Object } paths ? map : map with
        {
            PathsFolder = layer.Folder,

            // An exact name goes first, then the longest prefix.
            Paths =
            [
                .. paths.EnumerateObject().Select(entry => (entry.Name, Strings(entry.Value)))
                    .OrderByDescending(entry => (uint)entry.Name.IndexOf('*')),
            ],
        };
    }

    private sealed record PathMap
    {
        public string? BaseUrl { get; init; }

        public string? PathsFolder { get; init; }

        public List<(string Pattern, List<string> Targets)> Paths { get; init; } = [];
    }
}
