using Ngwire.Cli.Input;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Scripting;

namespace Ngwire.Cli.Commands;

/// <summary>Runs users' code, as plugins or in dynamic mode.</summary>
internal static class UserScripts
{
    /// <summary>The options, with the matchers that the flags ask for.</summary>
    public static MatchOptions AddTo(MatchOptions options, Call call, IEnumerable<SourceFile> sources)
    {
        var matchers = options.Matchers.ToList();
        if (call.Get(ScriptSettings.Plugins) is [_, ..] plugins)
        {
            matchers.Add(ScriptMatchers.Plugins(plugins.Select(ReadPlugin)));
        }

        if (call.Get(ScriptSettings.Dynamic))
        {
            matchers.Add(ScriptMatchers.Dynamic(InOrderGiven(sources.Select(source => source.Path), call.Get(InputSettings.Names))));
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

        var (folder, pattern) = Glob.Split(input, Directory.Exists);
        var root = Paths.Full(folder);
        var glob = new Glob(pattern).For(SystemDisk.Instance.IgnoresCase(root));
        return path => Paths.IsWithin(path, root) && glob.Matches(Glob.Segments(Paths.Relative(root, path)));
    }
}
