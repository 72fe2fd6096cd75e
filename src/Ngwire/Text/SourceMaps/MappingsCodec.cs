using System.Text;

namespace Ngwire.Text.SourceMaps;

/// <summary>The <c>mappings</c> field: lines of segments, each a few base64 VLQ differences from the segment before.</summary>
internal static class MappingsCodec
{
    private const string Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private const int DigitBits = 5;
    private const int Continues = 1 << DigitBits;

    public static string Encode(IReadOnlyList<Mapping> mappings)
    {
        var text = new StringBuilder(mappings.Count * 6);
        int line = 0, column = 0, source = 0, sourceLine = 0, sourceColumn = 0, name = 0;
        foreach (var mapping in mappings)
        {
            if (mapping.Line > line)
            {
                text.Append(';', mapping.Line - line);
                (line, column) = (mapping.Line, 0);
            }
            else if (text.Length > 0)
            {
                text.Append(',');
            }

            Write(text, ref column, mapping.Column);
            if (mapping.Source != Mapping.None)
            {
                Write(text, ref source, mapping.Source);
                Write(text, ref sourceLine, mapping.SourceLine);
                Write(text, ref sourceColumn, mapping.SourceColumn);
                if (mapping.Name != Mapping.None)
                {
                    Write(text, ref name, mapping.Name);
                }
            }
        }

        return text.ToString();
    }

    /// <exception cref="FormatException">The text is malformed, or points to a source or name that is not there.</exception>
    public static IReadOnlyList<Mapping> Decode(ReadOnlySpan<char> text, int sourceCount, int nameCount)
    {
        List<Mapping> mappings = [];
        int line = 0, source = 0, sourceLine = 0, sourceColumn = 0, name = 0;
        foreach (var lineRange in text.Split(';'))
        {
            var column = 0;
            var segments = text[lineRange];
            foreach (var segmentRange in segments.Split(','))
            {
                var rest = segments[segmentRange];
                if (rest.IsEmpty)
                {
                    continue;
                }

                var mapping = Mapping.Unmapped(line, Read(ref rest, ref column));
                if (!rest.IsEmpty)
                {
                    mapping = mapping with
                    {
                        Source = Read(ref rest, ref source),
                        SourceLine = Read(ref rest, ref sourceLine),
                        SourceColumn = Read(ref rest, ref sourceColumn),
                        Name = rest.IsEmpty ? Mapping.None : Read(ref rest, ref name),
                    };
                }

                if (!rest.IsEmpty)
                {
                    throw new FormatException("a mapping has more than five fields");
                }

                if (mapping.Source >= sourceCount || mapping.Name >= nameCount)
                {
                    throw new FormatException("a mapping points to a source or name that is not listed");
                }

                mappings.Add(mapping);
            }

            line++;
        }

        return SourceMap.InOrder(mappings);
    }

    private static void Write(StringBuilder text, ref int previous, int value)
    {
        var difference = (long)value - previous;
        previous = value;
        var bits = difference < 0 ? (-difference << 1) | 1 : difference << 1;
        for (; bits >= Continues; bits >>= DigitBits)
        {
            text.Append(Digits[(int)(bits % Continues) | Continues]);
        }

        text.Append(Digits[(int)bits]);
    }

    private static int Read(ref ReadOnlySpan<char> rest, ref int previous)
    {
        long bits = 0;
        for (var (shift, digit) = (0, Continues); digit >= Continues; shift += DigitBits)
        {
            digit = rest.IsEmpty || shift > 32 ? -1 : Digits.IndexOf(rest[0]);
            if (digit < 0)
            {
                throw new FormatException("`mappings` is not valid base64 VLQ");
            }

            bits |= (long)(digit % Continues) << shift;
            rest = rest[1..];
        }

        var value = previous + ((bits & 1) == 0 ? bits >> 1 : -(bits >> 1));
        return previous = value is >= 0 and <= int.MaxValue ? (int)value : throw new FormatException("a mapping is out of range");
    }
}
