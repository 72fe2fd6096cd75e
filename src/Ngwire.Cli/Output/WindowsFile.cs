using Ngwire.Cli.Messages;
using Ngwire.Projects;

namespace Ngwire.Cli.Output;

/// <summary>Replaces a file on Windows. Unlike a move, this keeps its access list.</summary>
internal static class WindowsFile
{
    private const int Attempts = 10;

    public static void Replace(string replacement, string path)
    {
        // Windows takes two steps. Without a backup, a failure of the second would lose the old file.
        var backup = Path.Join(Path.GetDirectoryName(path), SafeFile.TemporaryName());
        try
        {
            ReplaceOnceFree(replacement, path, backup);
        }
        catch when (!File.Exists(path) && File.Exists(backup))
        {
            File.Move(backup, path);
            throw;
        }

        try
        {
            File.Delete(backup);
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            // The result is in place, and searches pass over what is left.
        }
    }

    // A virus scanner or a web server may hold either file for a moment.
    private static void ReplaceOnceFree(string replacement, string path, string backup)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                File.Replace(replacement, path, backup);
                return;
            }
            catch (IOException error) when (FileProblems.IsInUse(error) && attempt < Attempts)
            {
                Thread.Sleep(10 * attempt);
            }
        }
    }
}
