using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Ngwire.Build;

/// <summary>A program of the app's own, such as its CoffeeScript compiler.</summary>
internal sealed class Tool(string path)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public string Location { get; } = path;

    /// <summary>Looks in each <c>node_modules/.bin</c> above the source, then above the current folder, then on the PATH.</summary>
    /// <param name="name">A program's name, or its path.</param>
    /// <param name="source">A file of the app.</param>
    public static Tool? Find(string name, string source)
    {
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd", ".bat"] : [""];
        var folders = Path.GetFileName(name) != name ? ["."]
            : Above(Path.GetFullPath(source)).Concat(Above(Directory.GetCurrentDirectory()))
                .Select(folder => Path.Join(folder, "node_modules", ".bin"))
                .Concat(Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? []);
        var found = folders.SelectMany(folder => endings.Append("").Select(ending => Path.Combine(folder, name + ending))).FirstOrDefault(File.Exists);
        return found is null ? null : new Tool(Path.GetFullPath(found));
    }

    /// <summary>What it printed. <c>Failure</c> is null if it succeeded.</summary>
    public (string Output, string? Failure) Run(string[] arguments, string input = "")
    {
        var program = NeedsNode() ? Find("node", Location) : this;
        if (program is null)
        {
            return ("", "It is a Node script, and there is no `node` on the PATH.");
        }

        var start = new ProcessStartInfo(program.Location, program == this ? arguments : [Location, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
        };
        start.Environment["NO_COLOR"] = "1";
        try
        {
            using var process = Process.Start(start)!;
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            var feeding = Task.Run(() => Feed(process.StandardInput, input));
            if (!Task.WaitAll([output, error, feeding, process.WaitForExitAsync()], Patience))
            {
                process.Kill(entireProcessTree: true);
                return ("", $"It did not finish within {Patience.TotalMinutes} minutes.");
            }

            return (output.Result, process.ExitCode == 0 ? null
                : error.Result.Trim() is { Length: > 0 } message ? message
                : $"It ended with status {process.ExitCode}.");
        }
        catch (Win32Exception error)
        {
            return ("", error.Message);
        }
    }

    /// <summary>Whether this is a Node script that the system cannot start by itself. Windows knows no <c>#!</c> line.</summary>
    private bool NeedsNode()
    {
        try
        {
            using var reader = File.OpenText(Location);
            var start = new char[128];
            var firstLine = new string(start, 0, reader.ReadBlock(start)).Split('\n')[0];
            return firstLine.StartsWith("#!", StringComparison.Ordinal)
                ? firstLine.Contains("node", StringComparison.Ordinal) && !CanStartScript()
                : Path.GetExtension(Location).ToLowerInvariant() is ".js" or ".cjs" or ".mjs";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A program may be runnable without being readable.
            return false;
        }

        bool CanStartScript() => !OperatingSystem.IsWindows() && File.GetUnixFileMode(Location).HasFlag(UnixFileMode.UserExecute);
    }

    private static void Feed(StreamWriter stream, string input)
    {
        try
        {
            using (stream)
            {
                stream.Write(input);
            }
        }
        catch (IOException)
        {
            // It stopped reading. Its exit status says why.
        }
    }

    private static IEnumerable<string> Above(string path)
    {
        for (var folder = path; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }
}
