using Ngwire.Cli.Input;
using Ngwire.Cli.Settings;
using Ngwire.Scripting;

namespace Ngwire.Cli.Commands;

/// <summary>The two flags that run users' code. They have no keys, so that a folder's settings file cannot make ngwire run anything.</summary>
internal static class ScriptSettings
{
    public static readonly ListSetting Plugins = new(null, "Run an ng-annotate plugin.", "--plugin") { Placeholder = "file", IsPath = true };

    public static readonly SwitchSetting Dynamic = new(null, "Also run the scripts, to see what they register.", "--dynamic", "-d");

    public static IReadOnlyList<Setting> All => [Plugins, Dynamic];

    /// <summary>The options, with the matchers that the flags ask for.</summary>
    public static MatchOptions AddTo(MatchOptions options, Call call, IEnumerable<SourceFile> sources)
    {
        var matchers = options.Matchers.ToList();
        if (call.Get(Plugins) is [_, ..] plugins)
        {
            matchers.Add(ScriptMatchers.Plugins(plugins.Select(ReadPlugin)));
        }

        if (call.Get(Dynamic))
        {
            matchers.Add(ScriptMatchers.Dynamic(InOrderGiven(sources.Select(source => source.Path), call.Get(Inputs.Names))));
        }

        return options with { Matchers = matchers };
    }

    private static SourceFile ReadPlugin(string path)
    {
        var file = SourceReader.Read(new InputFile(path, path, path), legacy: null);
        return file.Source ?? throw new StopException(ExitStatus.WrongCall, file.Problem!);
    }

    /// <summary>Each file has the place of the first input that yields it.</summary>
    private static IEnumerable<string> InOrderGiven(IEnumerable<string> paths, IReadOnlyList<string> inputs)
    {
        var tests = inputs.Select(TestFor).ToList();
        return paths.OrderBy(path => (uint)tests.FindIndex(yields => yields(Paths.Full(path))));
    }

    private static Predicate<string> TestFor(string input)
    {
        if (Path.Exists(input) || !Glob.IsPattern(input))
        {
            var full = Paths.Full(input);
            return path => path == full || Paths.IsWithin(path, full);
        }

        var (folder, pattern) = Glob.Split(input);
        var glob = new Glob(pattern);
        return path => Paths.IsWithin(path, Paths.Full(folder)) && glob.Matches(Glob.Segments(Path.GetRelativePath(folder, path)));
    }
}
