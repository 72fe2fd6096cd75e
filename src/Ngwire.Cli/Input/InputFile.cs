using System.Diagnostics.CodeAnalysis;

namespace Ngwire.Cli.Input;

/// <param name="Path">What messages and the library call it: absolute if all inputs are, and else relative to the current folder.</param>
/// <param name="FullPath">Absolute, with its symbolic links still in it.</param>
/// <param name="RealPath">Absolute, with its symbolic links followed.</param>
internal sealed record InputFile(string Path, string FullPath, string RealPath)
{
    public static InputFile StandardInput { get; } = new("<stdin>", "", "");

    /// <summary>Whether a search came upon it, as opposed to the user naming it.</summary>
    public bool WasFound { get; init; }

    /// <summary>Its size and permissions when it was found. A search has them already, which spares system calls.</summary>
    [AllowNull]
    public FileInfo Status { get => field ?? new FileInfo(RealPath); init; }
}
