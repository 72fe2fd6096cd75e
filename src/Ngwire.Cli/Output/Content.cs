using Ngwire.Text;

namespace Ngwire.Cli.Output;

/// <summary>A text with its edits still apart. Saving it in pieces spares a large file's second copy in memory.</summary>
internal sealed class Content(string original, EditList? edits = null)
{
    public string Text => field ??= edits?.ApplyTo(original) ?? original;

    public bool Is(string other) => original.Length + (edits?.Growth ?? 0) == other.Length && Text == other;

    public Stream Open(FileEncoding encoding)
    {
        List<ReadOnlyMemory<char>> pieces = [.. edits?.PiecesOf(original) ?? [original.AsMemory()]];
        return encoding.PlainUtf8Length(pieces) is { } length ? new Utf8Stream(pieces, length) : new MemoryStream(encoding.Encode(Text));
    }
}
