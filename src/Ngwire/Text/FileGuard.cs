using System.Text.RegularExpressions;

namespace Ngwire.Text;

/// <summary>Keeps a bug that one file trips from taking the other files down.</summary>
internal static class FileGuard
{
    /// <summary>Called with the file's path as guarded work starts. No input is known to trip a bug, so tests throw from here.</summary>
    internal static Action<string>? WorkStarting { get; set; }

    /// <summary>The work's result or, if it throws, the result that is made of the file's <c>internal-error</c>.</summary>
    public static T Run<T>(string path, Func<T> work, Func<Diagnostic, T> failed)
    {
        try
        {
            WorkStarting?.Invoke(path);
            return work();
        }
        catch (Exception error) when (!ConcernsWholeRun(error.GetBaseException()))
        {
            return failed(InternalError(path, error));
        }
    }

    public static Diagnostic InternalError(string path, Exception error)
    {
        var cause = error.GetBaseException();
        return new Diagnostic("internal-error", Severity.Error, path, $"{cause.GetType().Name}: {cause.Message}",
            $"This is a bug in ngwire. Please report it, with the input. It arose {cause.StackTrace?.Split('\n')[0].Trim()}");
    }

    private static bool ConcernsWholeRun(Exception error) =>
        error is OperationCanceledException or OutOfMemoryException or RegexMatchTimeoutException;
}
