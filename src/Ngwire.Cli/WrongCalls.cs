using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Configuration;
using Ngwire.Text;

namespace Ngwire.Cli;

/// <summary>Works out what a wrong call was meant to be. It only ever suggests: a guess must not write files.</summary>
internal static class WrongCalls
{
    private static IEnumerable<string> Names => CommandLine.Commands.Select(command => command.Section.Name);

    private static string CommandList => $"The commands are {Listed(Names)}. `{CommandLine.Name} --help` describes them.";

    public static StopException NoCommand(string[] args)
    {
        if (args is [var word, ..] && !word.StartsWith('-') && !LooksLikePath(word))
        {
            return UnknownCommand(word);
        }

        return StopException.WrongCall("The call must start with a command.", Corrected(args) is { } call
            ? $"Did you mean `{CommandLine.Name} {string.Join(' ', call.Select(Quoted))}`?"
            : CommandList);
    }

    public static StopException UnknownCommand(string word) => StopException.WrongCall(
        $"There is no command `{word}`.", Spelling.Nearest(word, Names) is { } nearest ? $"Did you mean `{nearest}`?" : CommandList);

    public static StopException UnknownFlag(string flag, CommandSyntax syntax)
    {
        var owners = CommandLine.Commands.Where(command => Takes(command, flag)).Select(command => $"`{command.Section.Name}`").ToList();
        if (owners.Count > 0)
        {
            return StopException.WrongCall(
                $"`{syntax.Command.Section.Name}` has no flag `{flag}`.", $"It is a flag of {Listed(owners)}. {syntax.HelpHint}");
        }

        var nearest = Spelling.Nearest(flag, syntax.Symbol.Options.Select(option => option.Name));
        return StopException.WrongCall($"There is no flag `{flag}`.", nearest is null ? syntax.HelpHint : $"Did you mean `{nearest}`?");
    }

    /// <summary>The same arguments behind the first command that has all their flags.</summary>
    private static string[]? Corrected(string[] args)
    {
        var flags = args.TakeWhile(word => word != "--").Where(word => word is ['-', _, ..]).Select(word => word.Split('=')[0]).ToList();
        var named = args.Where(word => !Path.Exists(word)).Select(CommandLine.Find).OfType<ICommand>().FirstOrDefault();
        if (named is not null)
        {
            return [named.Section.Name, .. args.Where(word => word != named.Section.Name)];
        }

        var fitting = CommandLine.Commands.Where(command => flags.TrueForAll(flag => Takes(command, flag)))
            .OrderBy(command => command is ClassifyCommand != args.Any(SkippedSources.IsCoffee))
            .FirstOrDefault();

        // Several files need a place for the results, and a preview is the harmless one.
        string[] preview = flags.Count == 0 && (args.Length > 1 || args.Any(word => Directory.Exists(word) || word.Contains('*')))
            ? [OutputSettings.Diff.Flags[0]]
            : [];
        return fitting is null || args.Length == 0 ? null : [fitting.Section.Name, .. args, .. preview];
    }

    // `-ar` is `-a` and `-r`.
    private static bool Takes(ICommand command, string flag) => flag is ['-', not '-', _, ..]
        ? flag[1..].All(letter => Takes(command, $"-{letter}"))
        : command.Section.Settings.Append(InputSettings.Config).Any(setting => setting.Flags.Contains(flag));

    private static bool LooksLikePath(string word) => word.AsSpan().ContainsAny(@"./\*") || Path.Exists(word);

    private static string Quoted(string word) => word.Any(" *?{(|".Contains) ? $"\"{word}\"" : word;

    private static string Listed(IEnumerable<string> names) =>
        names.ToList() is [_, .., var last] all ? $"{string.Join(", ", all.SkipLast(1))} and {last}" : names.Single();
}
