using Ngwire.Cli;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Output;
using Ngwire.Projects;

// The MSBuild task asks for this, to know when it may skip the call.
var journal = Environment.GetEnvironmentVariable("NGWIRE_JOURNAL") is { Length: > 0 } path ? path : null;
if (journal is not null)
{
    DiskJournal.Start();
}

var terminal = Terminal.OfProcess();
var status = CommandLine.Run(args, terminal);
if (journal is not null && status == ExitStatus.Done && SafeFile.Write(journal, DiskJournal.ToBytes()) is { } problem)
{
    new Reporter(terminal).Report(problem);
    status = ExitStatus.Problem;
}

return (int)status;
