namespace Ngwire.Cli;

/// <summary>Ends the run with one message.</summary>
internal sealed class StopException(ExitStatus status, Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public ExitStatus Status { get; } = status;

    public Diagnostic Diagnostic { get; } = diagnostic;

    public static StopException WrongCall(string message, string help) =>
        new(ExitStatus.WrongCall, new Diagnostic("usage", Severity.Error, CommandLine.Name, message, help));
}
