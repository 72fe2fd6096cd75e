using Ngwire.Cli.Input;
using Ngwire.Text;

namespace Ngwire.Cli.Output;

/// <summary>What is to be reported, printed and saved for one input.</summary>
internal sealed record Outcome(InputFile Input, IReadOnlyList<Diagnostic> Diagnostics)
{
    public bool Changed { get; init; }

    /// <summary>Whether the input's bytes are saved as they are, because they are no text.</summary>
    public bool IsCopied { get; init; }

    /// <summary>Whether the write failed.</summary>
    public bool IsUnsaved { get; init; }

    public byte[]? Printed { get; init; }

    public (Content Content, FileEncoding Encoding)? Saved { get; init; }

    public (string Path, string Json)? MapFile { get; init; }
}
