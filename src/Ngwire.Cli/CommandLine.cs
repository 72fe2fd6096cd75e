using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Messages;
using Ngwire.Projects;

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

    public static ICommand? Find(string? name) => Commands.FirstOrDefault(command => command.Section.Name == name);

    public static ExitStatus Run(string[] args, Terminal terminal)
    {
        var reporter = new Reporter(terminal);
        try
        {
            Dispatch(WithPlainRequests(args), terminal, reporter);
            reporter.PrintSummary();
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
        var root = new RootCommand("Writes the annotations that let an AngularJS app run minified, and checks its wiring.");
        root.Directives.Clear();

        // Each flag adds to the start-up time, so a call that names a command declares only that one's.
        var named = Find(args.FirstOrDefault());
        var syntaxes = Commands.Where(command => named is null || command == named).Select(command => new CommandSyntax(command)).ToList();
        syntaxes.ForEach(syntax => root.Subcommands.Add(syntax.Symbol));

        // Without response files, `@scope/app.js` is a path.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is not (null or ParseErrorAction))
        {
            using var helpOrVersion = new StringWriter();
            parsed.Invoke(new InvocationConfiguration { Output = helpOrVersion, Error = helpOrVersion });
            terminal.Print(helpOrVersion + (parsed.Action is HelpAction ? Examples.For(Find(parsed.CommandResult.Command.Name)) : ""));
            return;
        }

        var chosen = syntaxes.Find(syntax => syntax.Symbol == parsed.CommandResult.Command);
        if (chosen is null || (named is null && parsed.Errors.Count > 0))
        {
            throw WrongCalls.NoCommand(args);
        }

        chosen.RefuseStrayFlags(parsed);
        if (parsed.Errors is [var first, ..])
        {
            throw StopException.WrongCall(first.Message, chosen.HelpHint);
        }

        chosen.Command.Run(new Call(chosen, parsed, terminal, reporter));
    }

    /// <summary>Other tools spell the requests for help and for the version in these ways.</summary>
    private static string[] WithPlainRequests(string[] args) => args switch
    {
        ["help"] or ["help", "help" or "--help" or "-h"] => ["--help"],
        ["help", var word, ..] => Find(word) is null ? throw WrongCalls.UnknownCommand(word) : [word, "--help"],
        ["version" or "-v" or "-V"] => ["--version"],
        _ => args,
    };
}
