using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli.Messages;

/// <summary>What can go wrong with a file as a whole.</summary>
internal static class FileProblems
{
    public static Diagnostic Unwritable(string path, Exception error) =>
        new("unwritable", Severity.Error, path, $"It cannot be written: {DiskErrors.ReasonOf(error)}.",
            IsInUse(error) ? "Close the program that has it open." : "Check the path, permissions and free space.");

    /// <summary>Windows's sharing and lock violations, and its failure to remove a file that is to be replaced.</summary>
    public static bool IsInUse(Exception error) => OperatingSystem.IsWindows() && (error.HResult & 0xFFFF) is 32 or 33 or 1175;

    public static Diagnostic TooLarge(string path, int megabytes) => new(
        "too-large", Severity.Error, path, $"The file is larger than {megabytes} MB.", "Split it, or leave it out with --exclude.");

    public static Diagnostic Binary(string path) => new(
        "binary-file", Severity.Error, path, "The file is not text.", "Leave it out with --exclude.");

    public static Diagnostic Undecodable(string path, string encoding) => new(
        "wrong-encoding", Severity.Error, path, $"The file is not valid {encoding}.", "Save it as UTF-8, or give its --encoding.");

    public static Diagnostic GuessedEncoding(string path) => new(
        "guessed-encoding",
        Severity.Info,
        path,
        "The file is not UTF-8, and was read as windows-1252.",
        "If that caused the error, name its code page, as in --encoding shift_jis.");

    public static Diagnostic ConvertedOnGuess(string path) => new(
        "guessed-encoding",
        Severity.Warning,
        path,
        "The file is not UTF-8, and was read as windows-1252. If that is wrong, the output has wrong characters.",
        "Save it as UTF-8, or name its code page, as in --encoding windows-1252.");

    public static Diagnostic NoSources(string folder, string extensions) => new(
        "no-sources", Severity.Warning, folder, $"The folder has no file to read ({extensions}).", "Check the path and the exclusions.");

    public static Diagnostic WouldChange(int files) => new(
        "would-change",
        Severity.Error,
        CommandLine.Name,
        $"{Reporter.Counted(files, "file")} would change.",
        "Run the same command with --write in place of --check.");

    public static Diagnostic Unexpected(string path, Exception error) => error.GetBaseException() switch
    {
        OutOfMemoryException => new("out-of-memory", Severity.Error, path, "Memory ran out.", "Give fewer or smaller files at a time."),
        _ => FileGuard.InternalError(path, error),
    };
}
