using System.Runtime.InteropServices;

namespace Ngwire.Cli;

/// <summary>
/// Opens the process's own streams. If it was started without one, the runtime gives the free number to a pipe of its own: a read would
/// wait on that for ever, and what is written to it would arrive as signals.
/// </summary>
internal static class StandardStreams
{
    private const int GetDescriptorFlags = 1;
    private const int CloseOnExec = 1;

    /// <exception cref="IOException">The process was started without it.</exception>
    public static Stream Input() => Open(0, Console.OpenStandardInput);

    /// <inheritdoc cref="Input"/>
    public static Stream Output() => Open(1, Console.OpenStandardOutput);

    /// <inheritdoc cref="Input"/>
    public static Stream Error() => Open(2, Console.OpenStandardError);

    // Nothing inherited has this flag.
    private static Stream Open(int descriptor, Func<Stream> open) =>
        OperatingSystem.IsWindows() || (Control(descriptor, GetDescriptorFlags) & CloseOnExec) == 0
            ? open()
            : throw new IOException("it is closed");

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);
}
