namespace Ngwire.Text;

/// <summary>The Ctrl-Z with which DOS editors and Windows's <c>copy a.js+b.js</c> close a file.</summary>
internal static class DosEndMark
{
    private const char Mark = '\u001a';

    /// <summary>Where the mark stands, or the text's length if there is none.</summary>
    public static int StartIn(string text)
    {
        var tail = text.AsSpan().TrimEnd("\u001a \t\r\n").Length;
        return text.IndexOf(Mark, tail) is var start and >= 0 ? start : text.Length;
    }

    /// <summary>The source with blanks for the mark, so that all offsets stay.</summary>
    public static SourceText Blank(SourceText source) => StartIn(source.Text) is var start && start < source.Text.Length
        ? new SourceText(source.Path, source.Text[..start] + source.Text[start..].Replace(Mark, ' '))
        : source;
}
