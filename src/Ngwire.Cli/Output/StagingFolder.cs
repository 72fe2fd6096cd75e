using Ngwire.Cli.Input;
using Ngwire.Projects;

namespace Ngwire.Cli.Output;

/// <summary>
/// Fills an empty output folder by way of a hidden folder inside it. No one sees a file there until it is whole, so none needs a rename of
/// its own, and drafts can be written while the analysis leaves a core idle. After any failure it refuses the rest, and the files go
/// through <see cref="SafeFile"/>, which names the fault.
/// </summary>
internal sealed class StagingFolder : IDisposable
{
    private const int FewestFiles = 32;

    private readonly string output;
    private readonly string root;
    private readonly bool createsOutput;
    private readonly IDisposable cleaning;
    private readonly HashSet<string> folders = [];
    private volatile bool hasFailed;

    private StagingFolder(string output)
    {
        this.output = output;
        root = Path.Join(output, SafeFile.TemporaryName());
        createsOutput = !Directory.Exists(output);
        cleaning = Interrupts.BeforeEnding(Remove);
    }

    /// <summary>Null if the folder holds anything, or if the files are too few to gain from it.</summary>
    public static StagingFolder? For(string output, int fileCount)
    {
        output = Paths.Full(output);
        try
        {
            var suits = fileCount >= FewestFiles && (Path.Exists(output)
                ? !Directory.EnumerateFileSystemEntries(output).Any()
                : Directory.Exists(Path.GetDirectoryName(output)));
            return suits ? new StagingFolder(output) : null;
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return null;
        }
    }

    /// <summary>Writes a new file, or replaces its draft.</summary>
    /// <param name="name">Its path below the output folder.</param>
    /// <param name="content">Its bytes, of a known length.</param>
    /// <param name="model">The input whose permissions it gets.</param>
    public void Write(string name, Stream content, InputFile? model) => Attempt(() =>
    {
        var path = Path.Join(root, name);
        Create(Path.GetDirectoryName(path)!);

        // Emptying a draft first would make the file system flush it.
        var options = new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.Write, BufferSize = 0 };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = model is null ? null : SafeFile.ModeAfter(model.Status);
        }

        using var stream = new FileStream(path, options);
        content.CopyTo(stream);
        if (stream.Length > content.Length)
        {
            stream.SetLength(content.Length);
        }
    });

    /// <summary>Moves all files into the output folder. False if some are still to be saved.</summary>
    public bool Commit()
    {
        Attempt(() =>
        {
            foreach (var entry in Directory.GetFileSystemEntries(root))
            {
                Directory.Move(entry, Path.Join(output, Path.GetFileName(entry)));
            }
        });
        Remove();
        return !hasFailed;
    }

    public void Dispose()
    {
        Remove();
        cleaning.Dispose();
    }

    private void Create(string folder)
    {
        lock (folders)
        {
            if (folders.Contains(folder))
            {
                return;
            }
        }

        if (folder != root)
        {
            Create(Path.GetDirectoryName(folder)!);
        }

        Directory.CreateDirectory(folder);
        lock (folders)
        {
            folders.Add(folder);
        }
    }

    private void Attempt(Action work)
    {
        Interrupts.Defer();
        try
        {
            if (!hasFailed)
            {
                work();
            }
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error) || error is ArgumentOutOfRangeException)
        {
            hasFailed = true;
        }
        finally
        {
            Interrupts.Allow();
        }
    }

    private void Remove()
    {
        try
        {
            if (Directory.Exists(root))
            {
                Directory.Delete(root, recursive: true);
                if (createsOutput && !Directory.EnumerateFileSystemEntries(output).Any())
                {
                    Directory.Delete(output);
                }
            }
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            // Whatever keeps it there has also made a write fail, and that is reported.
        }
    }
}
