using Ngwire.Text;

namespace Ngwire.Scripting;

internal enum FailureKind
{
    Syntax,
    Thrown,

    /// <summary>A limit stopped this run. Others may follow.</summary>
    Stopped,

    /// <summary>Time or memory is used up, so nothing more can run.</summary>
    Exhausted,
}

/// <summary>Why users' code did not run to its end.</summary>
/// <param name="Kind">What kind of reason.</param>
/// <param name="Reason">The error's text, or what the limit is, without a full stop.</param>
/// <param name="Place">The innermost place in users' code, if it is known.</param>
internal sealed record Failure(FailureKind Kind, string Reason, (SourceText Source, int Offset)? Place)
{
    public bool IsLimit => Kind >= FailureKind.Stopped;

    public Diagnostic ToDiagnostic(string code, Severity severity, string fallbackPath, string message, string help) =>
        Place is var (source, offset)
            ? new Diagnostic(code, severity, source, offset, message, help)
            : new Diagnostic(code, severity, fallbackPath, message, help);
}
