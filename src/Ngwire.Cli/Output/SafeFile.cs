using Ngwire.Cli.Messages;
using Ngwire.Projects;

namespace Ngwire.Cli.Output;

/// <summary>Writes a file whole or not at all, and keeps its permissions and the symbolic links to it.</summary>
internal static class SafeFile
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    private static readonly DiskCache Spellings = new(SystemDisk.Instance);

    /// <summary>Saves the bytes, unless the file already holds them. Returns what went wrong, if anything.</summary>
    /// <param name="model">The file whose permissions a new file gets.</param>
    public static Diagnostic? Write(string path, ArraySegment<byte> bytes, string? model = null) =>
        Write(path, () => new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), model);

    public static Diagnostic? Copy(string from, string path) => Write(path, () => File.OpenRead(from), model: from);

    public static Diagnostic? Write(string path, Func<Stream> open, string? model)
    {
        try
        {
            using var content = open();
            Save(path, content, model);
            return null;
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return FileProblems.Unwritable(path, error);
        }
        catch (ArgumentOutOfRangeException)
        {
            // This is how the runtime reports a limit on the size of files.
            return FileProblems.Unwritable(path, new IOException("it would be larger than the system allows"));
        }
    }

    private static void Save(string path, Stream content, string? model)
    {
        var file = new FileInfo(path);
        var isLink = file.Exists && file.LinkTarget is not null;
        var target = isLink ? new FileInfo(Paths.Real(path)) : file;
        if (!file.Exists)
        {
            if (Directory.Exists(path))
            {
                throw new IOException("it is a folder");
            }

            Directory.CreateDirectory(file.DirectoryName!);
            Replace(file, content, model);
        }
        else if (!target.Exists || target.Length == 0 || target.LinkTarget is not null)
        {
            // Devices and pipes, such as /dev/null, look like this and must not be replaced. An empty file has nothing to lose.
            if (content.Length > 0 || !target.Exists)
            {
                Fill(path, content);
            }
        }
        else if (!Holds(target, content))
        {
            // A rename asks only for the folder's permission.
            if (target.IsReadOnly || (!OperatingSystem.IsWindows() && (target.UnixFileMode & AnyWrite) == 0))
            {
                throw new IOException("it is read-only");
            }

            Replace(AsSpelledOnDisk(target), content, model: target.FullName);
        }
    }

    // A rename may give the file the name as it was typed.
    private static FileInfo AsSpelledOnDisk(FileInfo file)
    {
        if (!SystemDisk.Instance.IgnoresCase(file.DirectoryName!))
        {
            return file;
        }

        lock (Spellings)
        {
            return new FileInfo(Spellings.CanonicalPath(file.FullName));
        }
    }

    private static void Fill(string path, Stream content)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        Interrupts.Defer();
        try
        {
            content.CopyTo(stream);
        }
        catch when (stream.CanSeek && stream.Length > 0)
        {
            // Half a script could pass for a result.
            stream.SetLength(0);
            throw;
        }
        finally
        {
            Interrupts.Allow();
        }
    }

    private static bool Holds(FileInfo file, Stream content)
    {
        if (!content.CanSeek || file.Length != content.Length)
        {
            return false;
        }

        using var existing = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        Span<byte> left = stackalloc byte[16 << 10];
        Span<byte> right = stackalloc byte[left.Length];
        var same = true;
        while (same && content.Read(left) is var count and > 0)
        {
            existing.ReadExactly(right[..count]);
            same = left[..count].SequenceEqual(right[..count]);
        }

        content.Position = 0;
        return same;
    }

    private static void Replace(FileInfo target, Stream content, string? model)
    {
        var temporary = Path.Join(target.DirectoryName, TemporaryName());
        Interrupts.Defer();
        try
        {
            using (var stream = Create(temporary, model))
            {
                content.CopyTo(stream);
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    FileOwner.Copy(target.FullName, stream.SafeFileHandle);
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                }
            }

            if (target.Exists && OperatingSystem.IsWindows())
            {
                WindowsFile.Replace(temporary, target.FullName);
            }
            else
            {
                File.Move(temporary, target.FullName, overwrite: true);
            }
        }
        catch
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }

            throw;
        }
        finally
        {
            Interrupts.Allow();
        }
    }

    public static string TemporaryName() => $".ngwire-{Random.Shared.NextInt64():x}.tmp";

    /// <summary>The permissions for a file that is made from this one. The copy of a read-only source must be writable for the next run.</summary>
    public static UnixFileMode? ModeAfter(FileInfo model) =>
        model is { Exists: true, Length: > 0 } ? model.UnixFileMode | UnixFileMode.UserWrite : null;

    private static FileStream Create(string path, string? model)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (model is not null && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = ModeAfter(new FileInfo(model));
        }

        return new FileStream(path, options);
    }
}
