using System.Text.Json;

namespace Ngwire.Text.SourceMaps;

/// <summary>Reads a plain map or an index map from JSON.</summary>
internal static class SourceMapReader
{
    /// <exception cref="FormatException">The text is no source map. The message says why, as a clause.</exception>
    public static SourceMap Read(string json)
    {
        json = json.TrimStart('\uFEFF');

        // Servers may put this line first, to keep other sites from running the map as a script.
        if (json.StartsWith(")]}", StringComparison.Ordinal))
        {
            json = json[(json.IndexOf('\n') + 1)..];
        }

        try
        {
            using var document = JsonDocument.Parse(json);
            return ReadMap(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            // The last two are how the JSON library refuses half a surrogate pair.
            throw new FormatException("it is not valid JSON", error);
        }
        catch (OverflowException error)
        {
            throw new FormatException("a section's offset is out of range", error);
        }
    }

    private static SourceMap ReadMap(JsonElement map)
    {
        if (Field(map, "version")?.ToString() != "3")
        {
            throw new FormatException("it is not a version 3 map");
        }

        if (Field(map, "sections") is not null)
        {
            return SourceMap.Concatenate(List(map, "sections").Select(ReadSection));
        }

        var sources = ReadSources(map);

        // Some generators list a numeric property name as a number.
        string[] names = [.. List(map, "names").Select(name => name.ToString())];
        var mappings = Text(Field(map, "mappings"), "mappings") ?? throw new FormatException("it has no `mappings`");
        return new SourceMap(sources, names, MappingsCodec.Decode(mappings, sources.Length, names.Length));
    }

    private static (int Line, int Column, SourceMap Map) ReadSection(JsonElement section)
    {
        var offset = Field(section, "offset") ?? throw new FormatException("a section has no `offset`");
        var map = Field(section, "map") ?? throw new FormatException("a section has no `map`");
        return (Count(Field(offset, "line"), "line"), Count(Field(offset, "column"), "column"), ReadMap(map));
    }

    private static MapSource[] ReadSources(JsonElement map)
    {
        var prefix = MapUrl.PrefixOf(Text(Field(map, "sourceRoot"), "sourceRoot"));
        var contents = List(map, "sourcesContent");
        var ignored = List(map, "ignoreList").Concat(List(map, "x_google_ignoreList"))
            .Select(item => Count(item, "ignoreList")).ToHashSet();
        return [.. List(map, "sources").Select((source, i) => new MapSource(
            Url: Text(source, "sources") is { } url ? (MapUrl.IsAbsolute(url) ? url : prefix + url) : null,
            Content: i < contents.Length ? Text(contents[i], "sourcesContent") : null,
            Ignored: ignored.Contains(i)))];
    }

    private static JsonElement? Field(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null
            ? value
            : null;

    private static JsonElement[] List(JsonElement owner, string name) => Field(owner, name) switch
    {
        null => [],
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray()],
        _ => throw new FormatException($"`{name}` is not a list"),
    };

    private static string? Text(JsonElement? value, string name) => value switch
    {
        null or { ValueKind: JsonValueKind.Null } => null,
        { ValueKind: JsonValueKind.String } text => text.GetString(),
        _ => throw new FormatException($"`{name}` holds something other than text"),
    };

    private static int Count(JsonElement? value, string name) =>
        value is { ValueKind: JsonValueKind.Number } number && number.TryGetInt32(out var count) && count >= 0
            ? count
            : throw new FormatException($"`{name}` needs a whole number from 0 up");
}
