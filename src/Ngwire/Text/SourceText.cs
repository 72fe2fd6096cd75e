namespace Ngwire.Text;

/// <summary>A source file with the look-ups that edits and messages need.</summary>
internal sealed class SourceText(string path, string text)
{
    public string Path { get; } = path;

    public string Text { get; } = text;

    public LineMap Lines => field ??= new LineMap(Text);

    public int LineStartAt(int offset) => Text.AsSpan(0, offset).LastIndexOfAny(LineMap.LineBreaks) + 1;

    /// <summary>The white space that starts the line at the offset.</summary>
    public string IndentAt(int offset)
    {
        var line = Text.AsSpan(LineStartAt(offset));
        var length = line.IndexOfAnyExcept(' ', '\t');
        return (length < 0 ? line : line[..length]).ToString();
    }

    /// <summary>The line end in use at the offset, so that a file with mixed ends keeps each region's own.</summary>
    public string NewLineAt(int offset)
    {
        var next = Text.AsSpan(offset).IndexOfAny('\r', '\n');
        var at = next >= 0 ? offset + next : Text.AsSpan(0, offset).LastIndexOfAny('\r', '\n');
        if (at < 0)
        {
            return "\n";
        }

        if (Text[at] == '\r')
        {
            return at + 1 < Text.Length && Text[at + 1] == '\n' ? "\r\n" : "\r";
        }

        return at > 0 && Text[at - 1] == '\r' ? "\r\n" : "\n";
    }
}
