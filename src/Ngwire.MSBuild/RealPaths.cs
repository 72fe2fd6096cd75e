using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Ngwire.MSBuild;

/// <summary>
/// Tells whether two paths are one, whatever their letter case and the links in them. The task also runs on .NET Framework, so it can use
/// neither ngwire's library nor .NET's API for links. An instance remembers its answers, and serves one task.
/// </summary>
internal sealed class RealPaths
{
    private static readonly char Separator = Path.DirectorySeparatorChar;

    private readonly Dictionary<string, string> known = [];
    private readonly Dictionary<string, ILookup<string, string>> entries = [];

    public bool AreOne(string first, string second) => Of(first) == Of(second);

    /// <summary>Whether the path is that file or folder, or lies inside it.</summary>
    public bool Covers(string outer, string path) => Below(outer, path) is not null;

    /// <summary>The way from a folder down to a path: empty if they are one, and null if the path lies elsewhere.</summary>
    public string? Below(string outer, string path)
    {
        var (folder, real) = (Of(outer).TrimEnd(Separator), Of(path));
        return (real + Separator).StartsWith(folder + Separator, StringComparison.Ordinal)
            ? real.Substring(folder.Length).TrimStart(Separator)
            : null;
    }

    /// <summary>The full path with its links followed, and spelled as on the disk. It need not exist.</summary>
    public string Of(string path)
    {
        var full = Paths.Full(path);
        return known.TryGetValue(full, out var real) ? real : known[full] = Find(full);
    }

    private string Find(string full)
    {
        var resolved = Separator == '/' ? ResolveOnUnix(full) : ResolveOnWindows(full);
        if (Path.GetDirectoryName(resolved ?? full) is not { } folder)
        {
            // A root has letters only on Windows, where their case never counts.
            return (resolved ?? full).ToUpperInvariant();
        }

        var name = Path.GetFileName(resolved ?? full);
        return Path.Combine(Of(folder), resolved is null ? name : SpellingIn(folder, name));
    }

    /// <summary>The name of an entry that exists. Linux does not correct it on a disk that ignores case.</summary>
    private string SpellingIn(string folder, string name)
    {
        if (!entries.TryGetValue(folder, out var names))
        {
            entries[folder] = names = NamesIn(folder).ToLookup(entry => entry, StringComparer.OrdinalIgnoreCase);
        }

        return names[name].ToList() is { Count: 1 } spellings ? spellings[0] : name;
    }

    private static IEnumerable<string> NamesIn(string folder)
    {
        try
        {
            return Directory.GetFileSystemEntries(folder).Select(entry => Path.GetFileName(entry));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static string? ResolveOnUnix(string path)
    {
        var result = new byte[4096];
        return RealPath(Encoding.UTF8.GetBytes(path + '\0'), result) == IntPtr.Zero
            ? null
            : Encoding.UTF8.GetString(result, 0, Array.IndexOf(result, (byte)0));
    }

    private static string? ResolveOnWindows(string path)
    {
        const int AllowFolders = 0x02000000;
        using var file = CreateFile(path, 0, FileShare.ReadWrite | FileShare.Delete, IntPtr.Zero, FileMode.Open, AllowFolders, IntPtr.Zero);
        var result = new char[short.MaxValue];
        var length = file.IsInvalid ? 0 : GetFinalPathNameByHandle(file, result, result.Length, 0);

        // Some drives give no final name. The spelling can still be looked up.
        return length == 0 ? (File.Exists(path) || Directory.Exists(path) ? path : null)
            : new string(result, 0, length).Replace(@"\\?\UNC\", @"\\").Replace(@"\\?\", "");
    }

    [DllImport("libc", EntryPoint = "realpath")]
    private static extern IntPtr RealPath(byte[] path, byte[] result);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern SafeFileHandle CreateFile(
        string path, int access, FileShare share, IntPtr security, FileMode mode, int flags, IntPtr template);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern int GetFinalPathNameByHandle(SafeFileHandle file, [Out] char[] result, int size, int flags);
}
