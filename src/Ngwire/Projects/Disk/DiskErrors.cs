namespace Ngwire.Projects;

/// <summary>What the system throws about a file, in words for the user.</summary>
internal static class DiskErrors
{
    public const string UnreadableCode = "unreadable";

    public static bool IsFromSystem(Exception error) => error is IOException or UnauthorizedAccessException;

    public static Diagnostic Unreadable(string path, Exception error) =>
        new(UnreadableCode, Severity.Error, path, $"It cannot be read: {ReasonOf(error)}.", "Check the path and its permissions.");

    // The runtime's messages repeat the path, which may be that of a temporary file.
    public static string ReasonOf(Exception error) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException => "no such file or folder",
        PathTooLongException => "the path is too long",
        UnauthorizedAccessException => "permission denied",
        _ => error.Message.Split(" : '")[0].TrimEnd('.'),
    };
}
