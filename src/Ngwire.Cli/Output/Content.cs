using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Ngwire.Cli.Input;
using Ngwire.Text;

namespace Ngwire.Cli.Output;

/// <summary>A text with its edits still apart. Saving it in pieces spares a large file's second copy in memory.</summary>
internal sealed class Content(string original, EditList? edits = null)
{
    public string Text => field ??= edits?.ApplyTo(original) ?? original;

    public bool Is(string other) => original.Length + (edits?.Growth ?? 0) == other.Length && Text == other;

    /// <summary>Its bytes, for the time of one call.</summary>
    public void LendBytes(FileEncoding encoding, Action<ArraySegment<byte>> use)
    {
        if (!encoding.IsPlainUtf8)
        {
            use(encoding.Encode(Text));
            return;
        }

        var pieces = edits?.PiecesOf(original) ?? [original.AsMemory()];
        var buffer = ArrayPool<byte>.Shared.Rent(pieces.Sum(piece => Encoding.UTF8.GetByteCount(piece.Span)));
        var (length, isValid) = (0, true);
        foreach (var piece in pieces)
        {
            isValid &= Utf8.FromUtf16(piece.Span, buffer.AsSpan(length), out _, out var written, replaceInvalidSequences: false)
                == OperationStatus.Done;
            length += written;
        }

        use(isValid ? new ArraySegment<byte>(buffer, 0, length) : encoding.Encode(Text));
        ArrayPool<byte>.Shared.Return(buffer);
    }
}
