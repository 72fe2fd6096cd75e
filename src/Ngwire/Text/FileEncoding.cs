using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Ngwire.Text;

/// <summary>How a file's text is saved. Encoding the decoded text gives the same bytes, so all outside an edit survives.</summary>
internal sealed class FileEncoding
{
    private const int Utf16Little = 1200;
    private const int Utf16Big = 1201;
    private const int SampleLength = 4096;

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly Encoding encoding;
    private readonly byte[] mark;

    private FileEncoding(Encoding encoding, ReadOnlySpan<byte> mark)
    {
        this.encoding = encoding;
        this.mark = mark.ToArray();
    }

    public string Name => encoding.WebName;

    /// <summary>Whether nothing told us the code page.</summary>
    public bool IsGuess { get; private init; }

    /// <summary>Whether an ASCII character takes more than a byte, which tools that work on lines cannot handle.</summary>
    public bool IsWide => encoding is UnicodeEncoding or UTF32Encoding;

    /// <summary>A code page by its name or number; null if there is none such.</summary>
    public static Encoding? CodePage(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out var number)
                ? Encoding.GetEncoding(number, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The encoding of the bytes; null if they are not text.</summary>
    /// <param name="bytes">A whole file.</param>
    /// <param name="legacy">The code page of a file that is not Unicode. The default, windows-1252, has a character for every byte.</param>
    public static FileEncoding? Detect(ReadOnlySpan<byte> bytes, Encoding? legacy)
    {
        var utf8Mark = bytes.StartsWith("\uFEFF"u8) ? bytes[..3] : [];
        return bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] => new(new UTF32Encoding(bigEndian: bytes[0] == 0, false, true), bytes[..4]),
            [0xFF, 0xFE, ..] => new(Encoding.Unicode, bytes[..2]),
            [0xFE, 0xFF, ..] => new(Encoding.BigEndianUnicode, bytes[..2]),
            _ when UnmarkedUtf16(bytes) is { } utf16 => new(utf16, []),
            _ when Utf8.IsValid(bytes) => new(StrictUtf8, utf8Mark),
            _ when bytes.Contains((byte)0) => null,
            _ => new(legacy ?? CodePage("windows-1252")!, utf8Mark) { IsGuess = legacy is null },
        };
    }

    /// <summary>The text; null if the bytes are invalid, or would not come back as they are.</summary>
    public string? Decode(ReadOnlySpan<byte> bytes)
    {
        var body = bytes[mark.Length..];
        if (encoding.CodePage is Utf16Little or Utf16Big)
        {
            // By code units, because the runtime's decoder replaces a lone surrogate.
            return body.Length % 2 == 0 ? new string(InFileOrder(MemoryMarshal.Cast<byte, char>(body))) : null;
        }

        try
        {
            var text = encoding.GetString(body);
            return encoding == StrictUtf8 || bytes.SequenceEqual(Encode(text)) ? text : null;
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>The bytes. A character that the code page lacks, which only an edit can bring, becomes a <c>\u</c> escape.</summary>
    public byte[] Encode(string text)
    {
        if (encoding.CodePage is Utf16Little or Utf16Big)
        {
            return [.. mark, .. MemoryMarshal.AsBytes(InFileOrder(text))];
        }

        try
        {
            var bytes = encoding.GetBytes(text);
            return mark.Length == 0 ? bytes : [.. mark, .. bytes];
        }
        catch (EncoderFallbackException error)
        {
            var unknown = error.IsUnknownSurrogate() ? $"{error.CharUnknownHigh}{error.CharUnknownLow}" : $"{error.CharUnknown}";
            var escape = string.Concat(unknown.Select(unit => @"\u" + ((int)unit).ToString("x4", CultureInfo.InvariantCulture)));
            return Encode(text.Replace(unknown, escape, StringComparison.Ordinal));
        }
    }

    /// <summary>How many bytes the pieces take; null unless each can be saved alone as UTF-8, without a mark.</summary>
    public long? PlainUtf8Length(IEnumerable<ReadOnlyMemory<char>> pieces)
    {
        try
        {
            return encoding == StrictUtf8 && mark.Length == 0 ? pieces.Sum(piece => (long)encoding.GetByteCount(piece.Span)) : null;
        }
        catch (EncoderFallbackException)
        {
            return null;
        }
    }

    // Code is mostly ASCII, so in UTF-16 every other byte is mostly zero.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, SampleLength)];
        if (!sample.Contains((byte)0))
        {
            return null;
        }

        var (even, odd) = (0, 0);
        for (var i = 0; i + 1 < sample.Length; i += 2)
        {
            even += sample[i] == 0 ? 1 : 0;
            odd += sample[i + 1] == 0 ? 1 : 0;
        }

        var (most, fewest) = (Math.Max(even, odd), Math.Min(even, odd));
        return most <= sample.Length / 8 || fewest > most / 8 ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private ReadOnlySpan<char> InFileOrder(ReadOnlySpan<char> units)
    {
        if (encoding.CodePage == Utf16Little == BitConverter.IsLittleEndian)
        {
            return units;
        }

        var swapped = new char[units.Length];
        BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<char, ushort>(units), MemoryMarshal.Cast<char, ushort>(swapped.AsSpan()));
        return swapped;
    }
}
