using System.Buffers;

namespace Ngwire.Text;

/// <summary>Turns offsets into lines and columns. Both count from 0, and columns in UTF-16 units.</summary>
internal sealed class LineMap
{
    /// <summary>JavaScript's line terminators.</summary>
    public static readonly SearchValues<char> LineBreaks = SearchValues.Create("\n\r\u2028\u2029");

    private readonly string text;
    private readonly List<int> starts = [0];

    public LineMap(string text)
    {
        this.text = text;
        var offset = 0;
        while (text.AsSpan(offset).IndexOfAny(LineBreaks) is var found and >= 0)
        {
            offset += found + (text.AsSpan(offset + found).StartsWith("\r\n") ? 2 : 1);
            starts.Add(offset);
        }
    }

    public int LineCount => starts.Count;

    public int StartOf(int line) => starts[line];

    public (int Line, int Column) PositionOf(int offset)
    {
        var found = starts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line, offset - starts[line]);
    }

    /// <summary>The line without its terminator.</summary>
    public ReadOnlySpan<char> TextOf(int line)
    {
        if (line + 1 == starts.Count)
        {
            return text.AsSpan(starts[line]);
        }

        var whole = text.AsSpan(starts[line]..starts[line + 1]);
        return whole[..^(whole.EndsWith("\r\n") ? 2 : 1)];
    }
}
