using Ngwire.Cli.Bundling;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

internal sealed class BuildCommand : ICommand
{
    public Section Section => Sections.Build;

    public void Run(Call call)
    {
        var job = BuildSetup.JobOf(call);
        if (call.Get(BuildSettings.Watch))
        {
            Watcher.Run(job, call.Terminal);
        }
        else
        {
            job.Run(call.Reporter);
        }
    }
}
