using System.Numerics;
using System.Runtime.InteropServices;

namespace Ngwire;

internal static class NameHash
{
    // Unknown to the input, which so cannot make its names collide. No result depends on it.
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64();

    /// <summary>Takes four characters a step.</summary>
    public static int Of(string name)
    {
        var hash = Seed;
        var words = MemoryMarshal.Cast<char, ulong>(name.AsSpan());
        foreach (var word in words)
        {
            hash = Mix(hash ^ word);
        }

        var rest = 0UL;
        for (var i = 4 * words.Length; i < name.Length; i++)
        {
            rest = (rest << 16) | name[i];
        }

        return (int)Mix(hash ^ rest);
    }

    private static ulong Mix(ulong value) => BitOperations.RotateLeft(value * 0x9E3779B97F4A7C15, 29);
}
