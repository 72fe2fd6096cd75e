using System.Buffers;
using System.Text.Unicode;

namespace Ngwire.Cli.Output;

/// <summary>Pieces of text, encoded as they are read. No piece may hold half of a surrogate pair.</summary>
internal sealed class Utf8Stream(IReadOnlyList<ReadOnlyMemory<char>> pieces, long length) : Stream
{
    private int piece;
    private int offset;
    private long position;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    /// <summary>Can only be set back to the start.</summary>
    public override long Position
    {
        get => position;
        set => (piece, offset, position) = value == 0 ? (0, 0, 0) : throw new NotSupportedException();
    }

    /// <summary>The buffer must have room for a whole character.</summary>
    public override int Read(Span<byte> buffer)
    {
        var (filled, hasRoom) = (0, true);
        while (hasRoom && piece < pieces.Count)
        {
            hasRoom = Utf8.FromUtf16(pieces[piece].Span[offset..], buffer[filled..], out var read, out var written) == OperationStatus.Done;
            (piece, offset) = hasRoom ? (piece + 1, 0) : (piece, offset + read);
            filled += written;
        }

        position += filled;
        return filled;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
