using System.CommandLine;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Commands;

/// <summary>One run of a command: its settings, from flags first and files second, and where its messages go.</summary>
internal sealed class Call
{
    private readonly CommandSyntax syntax;
    private readonly ParseResult parsed;
    private readonly List<JsonItem> sections = [];

    public Call(CommandSyntax syntax, ParseResult parsed, Terminal terminal, Reporter reporter)
    {
        this.syntax = syntax;
        this.parsed = parsed;
        Terminal = terminal;
        Reporter = reporter;
        if (SettingsFile.Load(Get(SettingsFile.Location), CommandLine.Commands)?[syntax.Command.Name] is { } section)
        {
            sections.Add(section);
        }
    }

    public Terminal Terminal { get; }

    public Reporter Reporter { get; }

    public string CommandName => syntax.Command.Name;

    /// <summary>Adds values that count where flags and earlier files are silent.</summary>
    public void FallBackOn(JsonItem section) => sections.Add(section);

    /// <summary>The same call, for a step that is also a command: where this call is silent, that command's section counts.</summary>
    /// <param name="command">The step.</param>
    /// <param name="withOwnSection">False if a key means one thing there and another here.</param>
    public Call Also(string command, bool withOwnSection = true)
    {
        var call = new Call(syntax, parsed, Terminal, Reporter);
        call.sections.RemoveAll(_ => !withOwnSection);
        if (SettingsFile.Load(Get(SettingsFile.Location), CommandLine.Commands)?[command] is { } section)
        {
            call.FallBackOn(section);
        }

        return call;
    }

    public T Get<T>(Setting<T> setting) =>
        syntax.WordsOf(setting, parsed) is { } words ? setting.FromWords(words)
        : InFile(setting) is { } item ? setting.FromJson(item)
        : setting.Default;

    public bool HasFlag(Setting setting) => syntax.WordsOf(setting, parsed) is not null;

    /// <summary>What a settings file says, whether or not a flag overrides it.</summary>
    public JsonItem? InFile(Setting setting) =>
        setting.Key is { } key ? sections.Select(section => section[key]).FirstOrDefault(item => item is not null) : null;

    /// <summary>An error about a setting's value, placed where the value came from.</summary>
    public StopException Refuse(Setting setting, string message, string help) =>
        !HasFlag(setting) && InFile(setting) is { } item ? item.Refuse(message, help) : StopException.WrongCall(message, help);
}
