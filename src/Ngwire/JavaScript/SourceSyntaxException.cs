namespace Ngwire.JavaScript;

/// <summary>A file cannot be read as code.</summary>
internal sealed class SourceSyntaxException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;
}
