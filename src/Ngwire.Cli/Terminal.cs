using System.Text;
using Ngwire.Cli.Messages;
using Ngwire.Projects;

namespace Ngwire.Cli;

/// <summary>The standard streams. Each is opened, and asked what it leads to, only when it is used.</summary>
internal sealed class Terminal
{
    public required Lazy<Stream> Input { get; init; }

    public required Lazy<Stream> Output { get; init; }

    public required Lazy<TextWriter> Error { get; init; }

    public Func<bool> OutputIsScreen { get; init; } = () => false;

    public Func<bool> ErrorIsScreen { get; init; } = () => false;

    /// <summary>False when the user has turned colour off (no-color.org).</summary>
    public bool AllowsColour { get; init; } = true;

    /// <summary>True when a program reads the messages, and has asked for one JSON object a line.</summary>
    public bool WantsJsonMessages { get; init; }

    /// <summary>Whether the output so far lacks a final line break.</summary>
    public bool IsInMidLine { get; private set; }

    public bool ColoursOutput => AllowsColour && OutputIsScreen();

    public bool ColoursErrors => AllowsColour && ErrorIsScreen();

    public static Terminal OfProcess() => new()
    {
        Input = new(StandardStreams.Input),
        Output = new(OpenOutput),
        Error = new(OpenError),
        OutputIsScreen = () => !Console.IsOutputRedirected && UnderstandsEscapes(),
        ErrorIsScreen = () => !Console.IsErrorRedirected && UnderstandsEscapes(),
        AllowsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
        WantsJsonMessages = Environment.GetEnvironmentVariable("NGWIRE_MESSAGES") == "json",
    };

    public void Print(string text) => Print(Encoding.UTF8.GetBytes(text));

    /// <summary>Writes to standard output. The runtime drops what a closed pipe refuses, so <c>| head</c> is no error.</summary>
    public void Print(ReadOnlySpan<byte> bytes)
    {
        try
        {
            Output.Value.Write(bytes);
            IsInMidLine = bytes is [.., var last] ? last != '\n' : IsInMidLine;
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            throw new StopException(ExitStatus.Problem, FileProblems.Unwritable("<stdout>", error));
        }
    }

    public void PrintError(string text)
    {
        try
        {
            Error.Value.Write(text);
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            // Nowhere is left to say so. The exit status still tells.
        }
    }

    private static Stream OpenOutput() => !Console.IsOutputRedirected && SwitchConsoleToUtf16()
        ? Encoding.CreateTranscodingStream(Console.OpenStandardOutput(), Encoding.Unicode, outerStreamEncoding: Encoding.UTF8)
        : StandardStreams.Output();

    // Console.Error follows the console's code page or the locale, of which a file or another program knows nothing.
    private static TextWriter OpenError()
    {
        if (Console.IsErrorRedirected)
        {
            var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            return TextWriter.Synchronized(new StreamWriter(StandardStreams.Error(), utf8) { AutoFlush = true });
        }

        SwitchConsoleToUtf16();
        return Console.Error;
    }

    /// <summary>A Windows console shows any character that comes as UTF-16, and keeps its code page. False on other systems.</summary>
    private static bool SwitchConsoleToUtf16()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Encoding.Unicode;
        }

        return OperatingSystem.IsWindows();
    }

    // The classic Windows console prints escape sequences as text; the terminals that do not announce themselves.
    private static bool UnderstandsEscapes() => Environment.GetEnvironmentVariable("TERM") is { } name
        ? name != "dumb"
        : !OperatingSystem.IsWindows()
            || (Environment.GetEnvironmentVariable("WT_SESSION") ?? Environment.GetEnvironmentVariable("TERM_PROGRAM")) is not null;
}
