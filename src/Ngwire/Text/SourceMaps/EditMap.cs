namespace Ngwire.Text.SourceMaps;

/// <summary>Builds the map from edited text back to the original.</summary>
internal static class EditMap
{
    /// <summary>
    /// Kept text gets a mapping at each word and each punctuation mark, so every token of any language looks up exactly, with no lexer.
    /// Each line of new text maps to the place of its edit.
    /// </summary>
    public static SourceMap Create(SourceText source, EditList edits, string url)
    {
        List<Mapping> mappings = [];
        var output = edits.ApplyTo(source.Text);
        var generated = new Cursor(new LineMap(output));
        var original = new Cursor(source.Lines);
        var (read, written) = (0, 0);
        foreach (var edit in edits.InOrder)
        {
            Keep(edit.Start);
            for (var i = 0; i < edit.Text.Length; i++)
            {
                if ((i == 0 || IsBreak(edit.Text[i - 1])) && !IsBreak(edit.Text[i]))
                {
                    Add(written + i, edit.Start);
                }
            }

            (read, written) = (edit.End, written + edit.Text.Length);
        }

        Keep(source.Text.Length);
        return new SourceMap([new MapSource(url, source.Text)], [], mappings);

        void Keep(int end)
        {
            for (var at = read; at < end; at++, written++)
            {
                var character = source.Text[at];
                var continuesWord = at > read && IsWordPart(character) && IsWordPart(source.Text[at - 1]);
                if (!continuesWord && !char.IsWhiteSpace(character))
                {
                    Add(written, at);
                }
            }
        }

        void Add(int generatedOffset, int originalOffset)
        {
            var (line, column) = generated.MoveTo(generatedOffset);
            var (sourceLine, sourceColumn) = original.MoveTo(originalOffset);
            mappings.Add(new Mapping(line, column, 0, sourceLine, sourceColumn));
        }
    }

    private static bool IsBreak(char character) => LineMap.LineBreaks.Contains(character);

    private static bool IsWordPart(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '_' or '$' || !(char.IsAscii(character) || char.IsWhiteSpace(character));

    /// <summary>Finds the positions of rising offsets without a search.</summary>
    private sealed class Cursor(LineMap lines)
    {
        private int line;

        public (int Line, int Column) MoveTo(int offset)
        {
            while (line + 1 < lines.LineCount && lines.StartOf(line + 1) <= offset)
            {
                line++;
            }

            return (line, offset - lines.StartOf(line));
        }
    }
}
