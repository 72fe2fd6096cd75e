using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Bundling;

/// <summary>Makes a job of a call. Each step also obeys its own command's section of the settings file.</summary>
internal static class BuildSetup
{
    public static BuildJob JobOf(Call call)
    {
        var output = OrderedInputs.PathOf(call, BuildSettings.Output);
        return (SiteJob.PageOf(call, output), output) switch
        {
            (null, null) => throw StopException.WrongCall("No output is given.", "Add -o FILE, such as -o dist/app.js."),
            (_, null) => throw StopException.WrongCall("No output is given.", "Add -o FOLDER, such as -o dist."),
            (null, _) => new BundleJob(call, Read(call, OrderedInputs.OutputOf(call, BuildSettings.Output)!)),
            ({ } page, _) => new SiteJob(call, Read(call, Path.Join(output, Path.GetFileName(page))), page),
        };
    }

    private static BuildOptions Read(Call call, string output)
    {
        var annotate = AnnotateSettings.Read(call.Also("annotate"));
        var classify = ClassifySettings.Read(call.Also("classify", withOwnSection: false));
        if (call.Get(BuildSettings.Coffee) is { } compiler)
        {
            DiskJournal.Note(compiler);
        }

        return new BuildOptions(output)
        {
            Classify = classify with { AppName = RegisterSettings.ModuleOf(call, RegisterSettings.Module) ?? classify.AppName },
            Register = RegisterSettings.Read(call.Also("register")),
            Annotate = annotate with { Matching = UserScripts.AddTo(annotate.Matching, call, sources: []) },
            Templates = TemplatesCommand.OptionsOf(call.Also("templates")) with { EntryTemplate = null, ModuleTemplate = null },
            Check = call.Get(BuildSettings.SkipCheck) ? null : CheckOptionsOf(call.Also("check")),
            Minifier = Enum.Parse<MinifierKind>(call.Get(BuildSettings.Minifier) ?? "nuglify", ignoreCase: true),
            Coffee = call.Get(BuildSettings.Coffee),
            Bare = call.Get(BuildSettings.Bare),
        };
    }

    private static CheckOptions CheckOptionsOf(Call call) => new()
    {
        Ignore = CheckSettings.Ignored(call),
        Libraries = [.. AppReader.FindLibraries(call).Select(file => SourceReader.Read(file, legacy: null).Source).OfType<SourceFile>()],
    };
}
