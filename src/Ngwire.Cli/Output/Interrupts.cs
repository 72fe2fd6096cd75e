using System.Runtime.InteropServices;

namespace Ngwire.Cli.Output;

/// <summary>Makes a signal wait for the writes under way, and lets no other start, so that it leaves no temporary file.</summary>
internal static class Interrupts
{
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly ReaderWriterLockSlim Writing = new();

    // Listening takes a thread, so it starts with the first write.
    private static readonly Lazy<PosixSignalRegistration[]> Handlers = new(Listen);

    private static event Action? Ending;

    /// <summary>Lets a signal run the clean-up after the last write, until the result is disposed.</summary>
    public static IDisposable BeforeEnding(Action cleanUp)
    {
        Ending += cleanUp;
        return new Subscription(cleanUp);
    }

    /// <summary>Holds signals back until this thread calls <see cref="Allow"/>.</summary>
    public static void Defer()
    {
        _ = Handlers.Value;
        Writing.EnterReadLock();
    }

    public static void Allow() => Writing.ExitReadLock();

    private static PosixSignalRegistration[] Listen()
    {
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        var handlers = Array.ConvertAll(endings, signal => PosixSignalRegistration.Create(signal, AwaitWrites));

        // Without its signal, a write beyond `ulimit -f` fails like any other.
        return OperatingSystem.IsWindows()
            ? handlers
            : [.. handlers, PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true)];
    }

    private static void AwaitWrites(PosixSignalContext context)
    {
        _ = Writing.IsWriteLockHeld || Writing.TryEnterWriteLock(TimeSpan.FromSeconds(2));
        Ending?.Invoke();
    }

    private sealed class Subscription(Action cleanUp) : IDisposable
    {
        public void Dispose() => Ending -= cleanUp;
    }
}
