using Ngwire.Build;
using Ngwire.Cli.Bundling;
using Ngwire.Cli.Input;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

/// <summary>The flags and keys that make <see cref="BuildOptions"/>. Each step also obeys its own command's section of the settings file.</summary>
internal static class BuildSettings
{
    public static readonly TextSetting Output =
        new("output", "Write the bundle to this file, and its source map beside it.", "--output", "-o") { Placeholder = "file", IsPath = true };

    public static readonly TextSetting Minifier = new("minifier", "The minifier: nuglify (embedded, the default), esbuild, terser or none.", "--minifier")
    {
        Placeholder = "name",
        Choices = ["nuglify", "esbuild", "terser", "none"],
    };

    public static readonly TextSetting Coffee =
        new("coffee", "The CoffeeScript compiler, instead of the one in node_modules/.bin or on the PATH.", "--coffee") { Placeholder = "path", IsPath = true };

    public static readonly SwitchSetting Bare = new("bare", "Compile CoffeeScript without its wrapper, so that top-level names are global.", "--bare");

    public static readonly SwitchSetting SkipCheck = new("skipCheck", "Do not look for injection faults.", "--skip-check");

    public static readonly SwitchSetting Watch = new(null, "Build again whenever an input changes.", "--watch");

    public static IReadOnlyList<Setting> All =>
    [
        Output, .. Inputs.Settings, RegisterSettings.Module, RegisterSettings.ByFileName, RegisterSettings.IgnoreTags, .. TemplateNames.Settings,
        ScriptSettings.Plugins, Minifier, Coffee, Bare, SkipCheck, Watch,
    ];

    public static BuildOptions Read(Call call)
    {
        var output = OrderedInputs.OutputOf(call, Output) ?? throw StopException.WrongCall("No output is given.", "Add -o FILE, such as -o dist/app.js.");
        var annotate = AnnotateSettings.Read(call.Also("annotate"));
        var classify = ClassifySettings.Read(call.Also("classify", withOwnSection: false));
        return new BuildOptions(output)
        {
            Classify = classify with { AppName = RegisterSettings.ModuleOf(call, RegisterSettings.Module) ?? classify.AppName },
            Register = RegisterSettings.Read(call.Also("register")),
            Annotate = annotate with { Matching = ScriptSettings.AddTo(annotate.Matching, call, sources: []) },
            Templates = TemplatesCommand.OptionsOf(call.Also("templates")) with { EntryTemplate = null, ModuleTemplate = null },
            Check = call.Get(SkipCheck) ? null : CheckOptionsOf(call.Also("check")),
            Minifier = Enum.Parse<MinifierKind>(call.Get(Minifier) ?? "nuglify", ignoreCase: true),
            Coffee = call.Get(Coffee),
            Bare = call.Get(Bare),
        };
    }

    private static CheckOptions CheckOptionsOf(Call call) => new()
    {
        Ignore = CheckCommand.IgnoredBy(call),
        Libraries = [.. AppReader.FindLibraries(call).Select(file => SourceReader.Read(file, legacy: null).Source).OfType<SourceFile>()],
    };
}
