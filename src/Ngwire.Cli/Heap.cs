using System.Runtime;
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
    private const long BytesPerInputByte = 56;
    private const long SmallestReserve = 64 << 20;
    private const long LargestReserve = 1 << 30;
    private const int ReservesInMemory = 4;
    private const nint HugePage = 2 << 20;
    private const int AdviseHugePages = 14;
    private const int AdvisePopulate = 23;

    // Larger than the block that a thread allocates from, so that it lies at the heap's edge.
    private const int ProbeSize = 8 << 10;

    private static int isPrepared;

    public static void PrepareFor(long inputBytes)
    {
        // A test host shares its heap, and a second call would collect what the first put off.
        if (inputBytes < SmallestInput || RuntimeFeature.IsDynamicCodeCompiled || Interlocked.Exchange(ref isPrepared, 1) == 1)
        {
            return;
        }

        // The heap grows upwards from its first objects, inside one reserved range.
        var start = PageOf(new object());

        // Collections simply resume once the reserve is used up.
        var affordable = Math.Min(LargestReserve, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / ReservesInMemory);
        var isReserved = GC.TryStartNoGCRegion(Math.Min(affordable, Math.Max(SmallestReserve, inputBytes * BytesPerInputByte)));
        if (OperatingSystem.IsLinux())
        {
            _ = Advise(start, (nuint)(3 * LargestReserve), AdviseHugePages);
            if (isReserved && Environment.ProcessorCount > 1)
            {
                new Thread(StayOnePageAhead) { IsBackground = true }.Start();
            }
        }
    }

    /// <summary>The kernel zeroes each page at its first use. This moves that work to a core that would be idle.</summary>
    private static void StayOnePageAhead()
    {
        nint ready = 0;
        while (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
        {
            var next = PageOf(new byte[ProbeSize]) + HugePage;
            if (next == ready)
            {
                Thread.Sleep(1);
            }
            else
            {
                _ = Advise(ready = next, (nuint)HugePage, AdvisePopulate);
            }
        }
    }

    private static nint PageOf(object probe) => Unsafe.As<object, nint>(ref probe) & -HugePage;

    // Only advice: a kernel that does not know it refuses it, and nothing else changes.
    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
