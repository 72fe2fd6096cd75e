using Ngwire.Cli.Bundling;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

internal sealed class BuildCommand : ICommand
{
    public string Name => "build";

    public string Description => "Make one minified script of an app's plain scripts, CoffeeScript and templates.";

    public IReadOnlyList<Setting> Settings { get; } = BuildSettings.All;

    public void Run(Call call)
    {
        var job = new BuildJob(call, BuildSettings.Read(call));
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
