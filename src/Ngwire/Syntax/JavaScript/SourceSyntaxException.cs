using Ngwire.Text;

namespace Ngwire.JavaScript;

/// <summary>A file cannot be read as code.</summary>
internal sealed class SourceSyntaxException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public const int NestingLimit = 500;

    public Diagnostic Diagnostic { get; } = diagnostic;

    public static SourceSyntaxException At(SourceText source, int offset, string message) =>
        new(new Diagnostic("syntax-error", Severity.Error, source, offset, message, "Fix the syntax, or leave the file out."));

    public static SourceSyntaxException TooDeep(SourceText source) => new(new Diagnostic("too-deep", Severity.Error, source.Path,
        $"The code nests too deeply to be read. The limit is {NestingLimit} levels.", "Leave the file out."));
}
