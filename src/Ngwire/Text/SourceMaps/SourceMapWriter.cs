using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Ngwire.Text.SourceMaps;

/// <summary>Writes a map as JSON.</summary>
internal static class SourceMapWriter
{
    // A map never lands in HTML as it is, and escaping for that would bloat `sourcesContent`.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(SourceMap map, string? file = null, string? sourceRoot = null)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            json.WriteStartObject();
            json.WriteNumber("version", 3);
            if (file is not null)
            {
                json.WriteString("file", file);
            }

            if (sourceRoot is not null)
            {
                json.WriteString("sourceRoot", sourceRoot);
            }

            WriteList(json, "sources", map.Sources.Select(source => MapUrl.WithoutRoot(source.Url, sourceRoot)), WriteText);
            if (map.Sources.Any(source => source.Content is not null))
            {
                WriteList(json, "sourcesContent", map.Sources.Select(source => source.Content), WriteText);
            }

            if (map.Sources.Any(source => source.Ignored))
            {
                var ignored = Enumerable.Range(0, map.Sources.Count).Where(i => map.Sources[i].Ignored);
                WriteList(json, "ignoreList", ignored, json.WriteNumberValue);
            }

            WriteList(json, "names", map.Names, WriteText);
            json.WritePropertyName("mappings");
            WriteText(MappingsCodec.Encode(map.Mappings));
            json.WriteEndObject();

            // In segments, because the library limits the length of a value that is written at once.
            void WriteText(string? text)
            {
                const int SegmentLength = 1 << 20;
                if (text is null)
                {
                    json.WriteNullValue();
                    return;
                }

                var rest = text.AsSpan();
                for (; rest.Length > SegmentLength; rest = rest[SegmentLength..])
                {
                    json.WriteStringValueSegment(rest[..SegmentLength], isFinalSegment: false);
                }

                json.WriteStringValueSegment(rest, isFinalSegment: true);
            }
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
