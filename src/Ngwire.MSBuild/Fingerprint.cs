using System.Security.Cryptography;
using System.Text;

namespace Ngwire.MSBuild;

/// <summary>
/// Tells whether a call would give the same result as before. A target's Inputs and Outputs cannot: they miss a deleted source, and
/// a file that is replaced by an older one. The task does not search for sources itself: the command says in a journal what it looked at.
/// </summary>
internal static class Fingerprint
{
    /// <summary>Names the file to which the command writes its journal.</summary>
    public const string JournalVariable = "NGWIRE_JOURNAL";

    private const string ListingMark = "/*";

    public static string Of(IEnumerable<string> lines)
    {
        using var hash = SHA256.Create();
        return BitConverter.ToString(hash.ComputeHash(Encoding.UTF8.GetBytes(string.Join("\n", lines))), 0, 8).Replace("-", "");
    }

    /// <summary>
    /// Every path in a journal, and the entries of the folders that were listed, apart from what the build itself writes.
    /// </summary>
    public static List<string> PathsIn(string journal, string[] generated) =>
    [
        .. File.ReadAllText(journal).Split(['\0'], StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(path => path.EndsWith(ListingMark, StringComparison.Ordinal) ? EntriesOf(path).Except(generated) : [path])
            .Distinct().OrderBy(path => path, StringComparer.Ordinal),
    ];

    // A link's own time says nothing about its target, so its content counts.
    public static string Stamp(string path) => new FileInfo(path) switch
    {
        { Exists: false } => $"{path} {(Directory.Exists(path) ? "folder" : "missing")}",
        var link when link.Attributes.HasFlag(FileAttributes.ReparsePoint) => $"{path} {Of(TryReadLines(path))}",
        var file => $"{path} {file.Length} {file.LastWriteTimeUtc.Ticks}",
    };

    /// <summary>Whether a file was saved while the command ran, so that the result may lack the change.</summary>
    public static bool WasSavedSince(string path, DateTime started) =>
        new FileInfo(path) is { Exists: true, LastWriteTimeUtc: var saved } && saved > started && saved <= DateTime.UtcNow;

    private static string[] EntriesOf(string listing) =>
        listing.Substring(0, listing.Length - ListingMark.Length) is var folder && Directory.Exists(folder)
            ? Directory.GetFileSystemEntries(folder)
            : [];

    private static string[] TryReadLines(string path)
    {
        try
        {
            return File.ReadAllLines(path);
        }
        catch (IOException)
        {
            return [];
        }
    }
}
