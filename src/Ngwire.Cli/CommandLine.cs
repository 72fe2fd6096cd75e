using System.CommandLine;
using System.CommandLine.Invocation;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Messages;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli;

/// <summary>Reads the arguments, runs the command that they name, and turns every way of ending into an exit status.</summary>
internal static class CommandLine
{
    public const string Name = "ngwire";

    public static IReadOnlyList<ICommand> Commands { get; } =
    [
        new AnnotateCommand(),
        new ClassifyCommand(),
        new RegisterCommand(),
        new TemplatesCommand(),
        new BuildCommand(),
        new CheckCommand(),
        new GraphCommand(),
        new WhyCommand(),
        new AstCommand(),
    ];

    public static ExitStatus Run(string[] args, Terminal terminal)
    {
        var reporter = new Reporter(terminal);
        try
        {
            Dispatch(args, terminal, reporter);
            return reporter.Errors > 0 ? ExitStatus.Problem : ExitStatus.Done;
        }
        catch (StopException stop)
        {
            reporter.Report(stop.Diagnostic);
            return stop.Status;
        }
        catch (SettingsException refusal)
        {
            reporter.Report(refusal.Diagnostic);
            return ExitStatus.WrongCall;
        }
        catch (Exception error)
        {
            reporter.Report(FileProblems.Unexpected(Name, error));
            return ExitStatus.Problem;
        }
    }

    private static void Dispatch(string[] args, Terminal terminal, Reporter reporter)
    {
        var root = new RootCommand("Writes the dependency-injection wiring of AngularJS code.");
        root.Directives.Clear();

        // Each flag adds to the start-up time, so a call that names a command declares only that one's.
        var named = Commands.FirstOrDefault(command => command.Section.Name == args.FirstOrDefault());
        var syntaxes = Commands.Where(command => named is null || command == named).Select(command => new CommandSyntax(command)).ToList();
        syntaxes.ForEach(syntax => root.Subcommands.Add(syntax.Symbol));

        // Without response files, `@scope/app.js` is a path.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is not (null or ParseErrorAction))
        {
            using var helpOrVersion = new StringWriter();
            parsed.Invoke(new InvocationConfiguration { Output = helpOrVersion, Error = helpOrVersion });
            terminal.Print(helpOrVersion.ToString());
            return;
        }

        var chosen = syntaxes.Find(syntax => syntax.Symbol == parsed.CommandResult.Command) ?? throw NoCommand(args);
        if (parsed.Errors is [var first, ..])
        {
            throw StopException.WrongCall(first.Message, chosen.HelpHint);
        }

        chosen.RefuseStrayFlags(parsed);
        chosen.Command.Run(new Call(chosen, parsed, terminal, reporter));
    }

    private static StopException NoCommand(string[] args)
    {
        var names = Commands.Select(command => command.Section.Name).ToList();
        return args is [var word, ..] && !word.StartsWith('-')
            ? StopException.WrongCall($"There is no command `{word}`.", Spelling.Suggest(word, names, "commands"))
            : StopException.WrongCall("No command is given.", $"Start with one of: {string.Join(", ", names)}. `{Name} --help` says more.");
    }
}
