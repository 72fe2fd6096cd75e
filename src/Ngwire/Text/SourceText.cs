namespace Ngwire.Text;

/// <summary>A source file with the look-ups that edits and messages need.</summary>
internal sealed class SourceText(string path, string text)
{
    // A bundle may be one line, and searching it for each edit would take quadratic time.
    private const int SearchReach = 4096;

    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>Whether the text is HTML, and not code.</summary>
    public bool IsPage { get; init; }

    /// <summary>For an inline script, the page that holds it. Offsets and edits are the script's own; messages show the page's.</summary>
    public SourceText? Page { get; init; }

    /// <summary>Where the text starts in its file.</summary>
    public int Offset { get; init; }

    /// <summary>The line on which the text starts in its file, counted from 0.</summary>
    public int FirstLine => Page?.Lines.PositionOf(Offset).Line ?? 0;

    /// <summary>Whether the page calls it a module, which the code alone may not show.</summary>
    public bool IsModule { get; init; }

    public LineMap Lines => field ??= new LineMap(Text);

    public int LineStartAt(int offset)
    {
        var from = Math.Max(0, offset - SearchReach);
        var found = Text.AsSpan(from..offset).LastIndexOfAny(LineMap.LineBreaks);
        return found >= 0 || from == 0 ? from + found + 1 : Lines.StartOf(Lines.PositionOf(offset).Line);
    }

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
        var end = LineEndAt(offset);
        var next = Text.AsSpan(end).IndexOfAny('\r', '\n');
        var at = next >= 0 ? end + next : Text.AsSpan(0, LineStartAt(offset)).LastIndexOfAny('\r', '\n');
        if (at < 0)
        {
            return Page?.NewLineAt(Offset) ?? "\n";
        }

        if (Text[at] == '\r')
        {
            return at + 1 < Text.Length && Text[at + 1] == '\n' ? "\r\n" : "\r";
        }

        return at > 0 && Text[at - 1] == '\r' ? "\r\n" : "\n";
    }

    private int LineEndAt(int offset)
    {
        var near = Text.AsSpan(offset, Math.Min(SearchReach, Text.Length - offset));
        var found = near.IndexOfAny(LineMap.LineBreaks);
        if (found >= 0 || near.Length < SearchReach)
        {
            return offset + (found >= 0 ? found : near.Length);
        }

        var line = Lines.PositionOf(offset).Line;
        return Lines.StartOf(line) + Lines.TextOf(line).Length;
    }
}
