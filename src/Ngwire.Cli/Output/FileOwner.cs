using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Ngwire.Cli.Output;

/// <summary>Keeps a replaced file's owner and group on Linux, where root in a container often works on a user's files.</summary>
internal static class FileOwner
{
    private const int CurrentFolder = -100;
    private const uint UserAndGroup = 0x8 | 0x10;

    /// <summary>Does nothing where the system does not allow it.</summary>
    public static void Copy(string from, SafeFileHandle to)
    {
        var path = Encoding.UTF8.GetBytes(from + '\0');
        try
        {
            if (OperatingSystem.IsLinux() && GetStatus(CurrentFolder, path, 0, UserAndGroup, out var status) == 0)
            {
                _ = SetOwner((int)to.DangerousGetHandle(), status.User, status.Group);
            }
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            // Older C libraries have no statx.
        }
    }

    // .NET has no API for owners. Unlike stat, statx has one layout on all processors.
    [DllImport("libc", EntryPoint = "statx")]
    private static extern int GetStatus(int folder, byte[] path, int flags, uint fields, out Status status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int SetOwner(int file, uint user, uint group);

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(20)]
        public uint User;

        [FieldOffset(24)]
        public uint Group;
    }
}
