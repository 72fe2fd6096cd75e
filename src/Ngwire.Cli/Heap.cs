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
    private const long BytesPerInputByte = 512;
    private const long LargestReserve = 1 << 30;
    private const int ReservesInMemory = 4;
    private const nint HugePage = 2 << 20;
    private const nint Region = 4 << 20;
    private const int AdviseHugePages = 14;

    private static int isPrepared;

    public static void PrepareFor(long inputBytes)
    {
        if (inputBytes >= SmallestInput)
        {
            Reserve(Math.Min(LargestReserve, inputBytes * BytesPerInputByte));
        }
    }

    /// <summary>For a search that looks large. A reserve starts with a collection, which costs less before the listings are made.</summary>
    public static void PrepareEarly() => Reserve(LargestReserve);

    /// <summary>It is generous, because it takes no memory until it is used.</summary>
    private static void Reserve(long bytes)
    {
        // A test host shares its heap, and a second call would collect what the first put off.
        if (RuntimeFeature.IsDynamicCodeCompiled || Interlocked.Exchange(ref isPrepared, 1) == 1)
        {
            return;
        }

        // The heap grows upwards inside one reserved range, from the region below its first objects.
        var start = (AddressOf(new object()) & -HugePage) - Region;

        // Collections simply resume once the reserve is used up.
        _ = GC.TryStartNoGCRegion(Math.Min(bytes, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / ReservesInMemory));
        if (OperatingSystem.IsLinux())
        {
            _ = Advise(start, (nuint)(3 * LargestReserve), AdviseHugePages);
        }
    }

    private static nint AddressOf(object probe) => Unsafe.As<object, nint>(ref probe);

    // Only advice: a kernel that does not know it refuses it, and nothing else changes.
    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
