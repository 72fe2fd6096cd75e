using System.Text;
using System.Text.Json;
using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>Reads a JSON object as people write one: with comments and trailing commas.</summary>
internal sealed class JsonFile
{
    private static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly SourceText source;
    private readonly byte[] utf8;
    private int bytesCounted;
    private int charsCounted;

    private JsonFile(SourceText source)
    {
        this.source = source;
        utf8 = Encoding.UTF8.GetBytes(source.Text);
    }

    /// <exception cref="SettingsException">The file cannot be read, or holds no JSON object.</exception>
    public static JsonItem Read(string path, IDisk disk)
    {
        try
        {
            return Parse(new SourceText(path, disk.ReadText(Path.GetFullPath(path, disk.CurrentFolder))));
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            throw new SettingsException(DiskErrors.Unreadable(path, error));
        }
    }

    /// <exception cref="SettingsException">The text is no JSON object.</exception>
    public static JsonItem Parse(SourceText source)
    {
        var root = string.IsNullOrWhiteSpace(source.Text) ? new JsonItem(source, 0, JsonValueKind.Object) : new JsonFile(source).Parse();
        return root.Kind == JsonValueKind.Object ? root : throw root.Refuse("Settings must be a JSON object.", "Put them between { and }.");
    }

    private JsonItem Parse()
    {
        const string Help = "Correct the JSON. Comments and trailing commas are allowed.";
        var reader = new Utf8JsonReader(utf8, Options);
        try
        {
            reader.Read();
            var root = ReadValue(ref reader);
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            var reason = error.Message.Split(" LineNumber:")[0];
            throw ItemAt(LineStart(error.LineNumber ?? 0) + (error.BytePositionInLine ?? 0), JsonValueKind.Undefined).Refuse(reason, Help);
        }
        catch (InvalidOperationException error)
        {
            // A string's escapes are checked only when it is read.
            throw ItemAt(reader.TokenStartIndex, JsonValueKind.Undefined).Refuse(error.Message, Help);
        }
    }

    private JsonItem ReadValue(ref Utf8JsonReader reader)
    {
        var item = ItemAt(reader.TokenStartIndex, JsonValueKind.Null);
        return reader.TokenType switch
        {
            JsonTokenType.StartObject => item with { Kind = JsonValueKind.Object, Members = ReadMembers(ref reader) },
            JsonTokenType.StartArray => item with { Kind = JsonValueKind.Array, Items = ReadItems(ref reader) },
            JsonTokenType.String or JsonTokenType.PropertyName => item with { Kind = JsonValueKind.String, Text = reader.GetString()! },
            JsonTokenType.Number => item with { Kind = JsonValueKind.Number, Text = Encoding.UTF8.GetString(reader.ValueSpan) },
            JsonTokenType.True => item with { Kind = JsonValueKind.True },
            JsonTokenType.False => item with { Kind = JsonValueKind.False },
            _ => item,
        };
    }

    private List<JsonMember> ReadMembers(ref Utf8JsonReader reader)
    {
        var members = new List<JsonMember>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var key = ReadValue(ref reader);
            reader.Read();
            members.Add(new JsonMember(key, ReadValue(ref reader)));
        }

        return members;
    }

    private List<JsonItem> ReadItems(ref Utf8JsonReader reader)
    {
        var items = new List<JsonItem>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(ReadValue(ref reader));
        }

        return items;
    }

    // The reader only moves forward, so each byte is counted once.
    private JsonItem ItemAt(long byteOffset, JsonValueKind kind)
    {
        var end = (int)Math.Clamp(byteOffset, bytesCounted, utf8.Length);
        charsCounted += Encoding.UTF8.GetCharCount(utf8.AsSpan(bytesCounted..end));
        bytesCounted = end;
        return new JsonItem(source, charsCounted, kind);
    }

    private int LineStart(long line)
    {
        var start = 0;
        for (; line > 0 && utf8.AsSpan(start).IndexOf((byte)'\n') is var end and >= 0; line--)
        {
            start += end + 1;
        }

        return start;
    }
}
