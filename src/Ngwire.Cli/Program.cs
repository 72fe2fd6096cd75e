using Ngwire.Cli;
using Ngwire.Projects;

// The MSBuild task asks for this, to know when it may skip the call.
var journal = Environment.GetEnvironmentVariable("NGWIRE_JOURNAL");
if (journal is not null)
{
    DiskJournal.Start();
}

var status = CommandLine.Run(args, Terminal.OfProcess());
if (journal is not null && status == ExitStatus.Done)
{
    File.WriteAllText(journal, DiskJournal.ToText());
}

return (int)status;
