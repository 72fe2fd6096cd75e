using System.Diagnostics.CodeAnalysis;
using Ngwire.Text;

namespace Ngwire.Cli.Input;

/// <summary>An input's text, or the reason why there is none.</summary>
internal sealed record LoadedFile(InputFile Input, SourceFile? Source, FileEncoding? Encoding, Diagnostic? Problem)
{
    [MemberNotNullWhen(true, nameof(Source), nameof(Encoding))]
    [MemberNotNullWhen(false, nameof(Problem))]
    public bool IsText => Source is not null;

    public static LoadedFile Failed(InputFile input, Diagnostic problem) => new(input, null, null, problem);
}
