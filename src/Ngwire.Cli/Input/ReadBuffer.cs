using System.Runtime.InteropServices;

namespace Ngwire.Cli.Input;

/// <summary>A file's bytes. They lie outside the heap, which would keep them long after they are decoded.</summary>
internal sealed unsafe class ReadBuffer : IDisposable
{
    private const int GuessedLength = 64 << 10;

    private void* start;
    private int length;

    public ReadOnlySpan<byte> Bytes => new(start, length);

    /// <summary>False if the stream has more than so many bytes.</summary>
    public bool TryFill(Stream stream, int maxBytes)
    {
        var expected = stream.CanSeek ? stream.Length : GuessedLength;
        if (expected > maxBytes)
        {
            return false;
        }

        // One byte to spare shows that the end is reached.
        for (var capacity = (int)expected + 1; length <= maxBytes; capacity = Math.Min(2 * capacity, maxBytes + 1))
        {
            start = NativeMemory.Realloc(start, (nuint)capacity);
            var room = new Span<byte>(start, capacity)[length..];
            length += stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
            if (length < capacity)
            {
                return true;
            }
        }

        return false;
    }

    public void Dispose()
    {
        NativeMemory.Free(start);
        start = null;
        length = 0;
    }
}
