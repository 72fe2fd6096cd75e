using System.Text;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli.Input;

/// <summary>The one place where bytes become text.</summary>
internal static class SourceReader
{
    public const int MaxMegabytes = 128;
    private const int MaxBytes = MaxMegabytes << 20;

    /// <summary>Reads the files on all cores, and keeps their order.</summary>
    public static LoadedFile[] ReadAll(Call call, IReadOnlyList<InputFile> files, Progress progress)
    {
        var legacy = LegacyEncodingOf(call);
        Heap.PrepareFor(EstimateBytes(files));
        return Cores.Map(files, file =>
        {
            progress.Advance();
            return file == InputFile.StandardInput ? Read(file, () => call.Terminal.Input.Value, legacy) : Read(file, legacy);
        });
    }

    /// <summary>The code page that the call gives for files that are not Unicode.</summary>
    public static Encoding? LegacyEncodingOf(Call call) => call.Get(InputSettings.Encoding) is { } name
        ? FileEncoding.CodePage(name)
            ?? throw call.Refuse(InputSettings.Encoding, $"There is no encoding `{name}`.", "Use a name such as windows-1251 or shift_jis.")
        : null;

    public static LoadedFile Read(InputFile file, Encoding? legacy)
    {
        DiskJournal.Note(file.FullPath);
        return Read(file, () => Open(file), legacy);
    }

    // A sample is enough, and spares a system call for each of many files.
    private static long EstimateBytes(IReadOnlyList<InputFile> files)
    {
        var step = 1 + (files.Count / 64);
        return step * files.Where((file, i) => i % step == 0 && file != InputFile.StandardInput)
            .Sum(file => file.Status is { Exists: true } found ? found.Length : 0);
    }

    private static LoadedFile Read(InputFile file, Func<Stream> open, Encoding? legacy)
    {
        try
        {
            using var stream = open();
            using var buffer = new ReadBuffer();
            return buffer.TryFill(stream, MaxBytes)
                ? Decode(file, buffer.Bytes, legacy)
                : LoadedFile.Failed(file, FileProblems.TooLarge(file.Path, MaxMegabytes));
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return LoadedFile.Failed(file, DiskErrors.Unreadable(file.Path, error));
        }
    }

    // A pipe or a device has no length, and opening one may wait for ever. That is for the user to ask for, by naming it.
    private static Stream Open(InputFile file) => file.WasFound && file.Status.Length == 0
        ? Stream.Null
        : new FileStream(file.FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static LoadedFile Decode(InputFile file, ReadOnlySpan<byte> bytes, Encoding? legacy) =>
        FileEncoding.Detect(bytes, legacy) is not { } encoding ? LoadedFile.Failed(file, FileProblems.Binary(file.Path))
        : encoding.Decode(bytes) is not { } text ? LoadedFile.Failed(file, FileProblems.Undecodable(file.Path, encoding.Name))
        : new LoadedFile(file, new SourceFile(file.Path, text), encoding, null);
}
