using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ngwire.Check;

/// <summary>JSON as people read it: indented, and with no more escapes than it needs.</summary>
internal static class JsonText
{
    public static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    public static string Of(JsonNode root)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes,
            new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            root.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }
}
