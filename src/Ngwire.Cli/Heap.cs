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
    private const nint Region = 4 << 20;
    private const int AdviseHugePages = 14;
    private const int AdvisePopulate = 23;

    // Larger than the block that a thread allocates from, so that it lies at the heap's edge.
    private const int ProbeSize = 8 << 10;
    private const long BytesBetweenProbes = 256 << 10;

    private static int isPrepared;
    private static long reserved;
    private static bool readiesPages;
    private static volatile bool isSpareCoreTaken;

    // How far pages are ready beyond the edge. What is left at the end is waste, so a small input gets little.
    private static nint lead;
    private static long nextProbe;
    private static nint readyEnd;
    private static nint region;
    private static bool growsInOrder;

    /// <summary>For a search that looks large. A reserve starts with a collection, which costs less before the listings are made.</summary>
    public static void PrepareEarly()
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled && isPrepared == 0 && reserved == 0)
        {
            Reserve(SmallestReserve);
        }
    }

    public static void PrepareFor(long inputBytes)
    {
        // A test host shares its heap, and a second call would collect what the first put off.
        if (inputBytes < SmallestInput || RuntimeFeature.IsDynamicCodeCompiled || Interlocked.Exchange(ref isPrepared, 1) == 1)
        {
            return;
        }

        var isReserved = Reserve(Math.Max(SmallestReserve, inputBytes * BytesPerInputByte));
        lead = (nint)Math.Min(HugePage, inputBytes / 2);
        readiesPages = isReserved && OperatingSystem.IsLinux() && Environment.ProcessorCount > 1;
        if (readiesPages)
        {
            new Thread(StayOnePageAhead) { IsBackground = true }.Start();
        }
    }

    /// <summary>Does work in steps on the spare core, and readies pages between them. A thread for each would crowd out the main one.</summary>
    public static void ShareSpareCore<T>(IEnumerable<T> items, Action<T> step)
    {
        isSpareCoreTaken = true;
        foreach (var item in items)
        {
            ReadyNextPage();
            step(item);
        }

        isSpareCoreTaken = false;
    }

    private static bool Reserve(long bytes)
    {
        if (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
        {
            if (bytes <= reserved)
            {
                return true;
            }

            GC.EndNoGCRegion();
        }

        // The heap grows upwards inside one reserved range, from the region below its first objects.
        var start = (AddressOf(new object()) & -HugePage) - Region;

        // Collections simply resume once the reserve is used up.
        reserved = Math.Min(bytes, Math.Min(LargestReserve, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / ReservesInMemory));
        var isReserved = GC.TryStartNoGCRegion(reserved);
        if (OperatingSystem.IsLinux())
        {
            _ = Advise(start, (nuint)(3 * LargestReserve), AdviseHugePages);
        }

        return isReserved;
    }

    private static void StayOnePageAhead()
    {
        while (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
        {
            if (isSpareCoreTaken || !ReadyNextPage())
            {
                Thread.Sleep(isSpareCoreTaken ? 4 : 1);
            }
        }
    }

    /// <summary>The kernel zeroes each page at its first use. This moves that work to a core that would be idle.</summary>
    private static bool ReadyNextPage()
    {
        var allocated = GC.GetTotalAllocatedBytes();
        if (!readiesPages || allocated < nextProbe || GCSettings.LatencyMode != GCLatencyMode.NoGCRegion)
        {
            return false;
        }

        var edge = AddressOf(new byte[ProbeSize]);
        if ((edge & -Region) != region)
        {
            (growsInOrder, region) = ((edge & -Region) == region + Region, edge & -Region);
        }

        // The first regions come in no order, and a page beyond one of them might never be used.
        var end = Math.Min((edge + HugePage + lead) & -HugePage, growsInOrder ? nint.MaxValue : region + Region);
        var start = edge & -Environment.SystemPageSize;
        nextProbe = allocated + Math.Max(BytesBetweenProbes, end - lead - edge);
        return end != readyEnd && Advise(start, (nuint)((readyEnd = end) - start), AdvisePopulate) == 0;
    }

    private static nint AddressOf(object probe) => Unsafe.As<object, nint>(ref probe);

    // Only advice: a kernel that does not know it refuses it, and nothing else changes.
    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
