using System.Runtime.InteropServices;

namespace Ngwire.Cli.Input;

internal static class StandardInput
{
    private const int GetDescriptorFlags = 1;
    private const int CloseOnExec = 1;

    /// <exception cref="IOException">The process was started without one.</exception>
    public static Stream Open(Terminal terminal) =>
        terminal.Input.Value is var stream && (stream.CanSeek || !WasClosed()) ? stream : throw new IOException("it is closed");

    // The runtime then gives the free number to a pipe of its own, which a read would wait on for ever. Nothing inherited has this flag.
    private static bool WasClosed() => !OperatingSystem.IsWindows() && (Control(0, GetDescriptorFlags) & CloseOnExec) != 0;

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);
}
