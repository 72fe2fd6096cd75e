using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ngwire.Cli;

/// <summary>
/// Readies the heap for a short run that keeps nearly all that it allocates. A collection would only copy syntax trees about, and touching
/// fresh memory in small pages costs as much as parsing.
/// </summary>
internal static class Heap
{
    private const long SmallestInput = 64 << 10;
    private const long BytesPerInputByte = 48;
    private const long LargestReserve = 192 << 20;
    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    private static int isPrepared;

    public static void PrepareFor(long inputBytes)
    {
        // A test host shares its heap, and a second call would collect what the first put off.
        if (inputBytes < SmallestInput || RuntimeFeature.IsDynamicCodeCompiled || Interlocked.Exchange(ref isPrepared, 1) == 1)
        {
            return;
        }

        var reserve = Math.Min(LargestReserve, inputBytes * BytesPerInputByte);
        if (reserve * 4 > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            return;
        }

        if (OperatingSystem.IsLinux())
        {
            // The heap grows upwards from its first objects, inside one reserved range.
            var probe = new object();
            _ = Advise(Unsafe.As<object, nint>(ref probe) & -HugePage, (nuint)(8 * LargestReserve), AdviseHugePages);
        }

        // Collections simply resume once the reserve is used up.
        _ = GC.TryStartNoGCRegion(reserve);
    }

    // Only advice: a kernel without transparent huge pages refuses it, and nothing else changes.
    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
