using System.CommandLine;
using System.CommandLine.Parsing;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Commands;

/// <summary>A command as the argument parser knows it.</summary>
internal sealed class CommandSyntax
{
    private readonly Dictionary<Setting, Symbol> symbols = [];

    public CommandSyntax(ICommand command)
    {
        Command = command;
        Symbol = new Command(command.Section.Name, command.Section.Description);
        foreach (var setting in command.Section.Settings.Append(InputSettings.Config))
        {
            switch (SymbolOf(setting))
            {
                case Option option:
                    Symbol.Options.Add(option);
                    symbols[setting] = option;
                    break;
                case Argument argument:
                    Symbol.Arguments.Add(argument);
                    symbols[setting] = argument;
                    break;
            }
        }
    }

    public ICommand Command { get; }

    public Command Symbol { get; }

    public string HelpHint => $"`{CommandLine.Name} {Command.Section.Name} --help` lists the flags.";

    /// <summary>The words given for a setting: none for a bare switch, and null if the command line is silent on it.</summary>
    public string[]? WordsOf(Setting setting, ParseResult parsed) =>
        (symbols.TryGetValue(setting, out var symbol) ? parsed.GetResult(symbol) : null) switch
        {
            null or OptionResult { Implicit: true } or ArgumentResult { Tokens.Count: 0 } => null,
            var result => [.. result.Tokens.Select(token => token.Value)],
        };

    /// <summary>The parser takes an unknown flag for an input, and a known one for the value that the flag before it lacks.</summary>
    public void RefuseStrayFlags(ParseResult parsed)
    {
        var inputs = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens).ToList();
        foreach (var token in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            if (token is { Type: TokenType.Argument, Value: ['-', _, ..] } && inputs.Exists(input => ReferenceEquals(input, token)))
            {
                throw WrongCalls.UnknownFlag(token.Value.Split('=')[0], this);
            }
        }

        foreach (var option in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            var isBare = option is { Implicit: false, Tokens.Count: 0, Option.Arity.MinimumNumberOfValues: > 0 };
            if (isBare || option.Tokens.Any(token => symbols.Keys.Any(setting => setting.Flags.Contains(token.Value))))
            {
                throw StopException.WrongCall($"`{option.IdentifierToken?.Value}` needs a value.", HelpHint);
            }
        }
    }

    private static Symbol? SymbolOf(Setting setting)
    {
        if (setting is ListSetting { IsPositional: true })
        {
            return new Argument<string[]>(setting.Key!) { Description = setting.Description, Arity = ArgumentArity.ZeroOrMore };
        }

        if (setting.Flags is not [var name, .. var aliases])
        {
            return null;
        }

        Option option = setting.Arity switch
        {
            FlagArity.None => new Option<bool>(name, aliases),
            FlagArity.One => new Option<string>(name, aliases),
            _ => new Option<string[]>(name, aliases),
        };
        (option.Description, option.HelpName) = (setting.Description, setting.Placeholder);
        return option;
    }
}
