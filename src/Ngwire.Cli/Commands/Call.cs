using System.CommandLine;
using System.Diagnostics.CodeAnalysis;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;
using Ngwire.Text;

namespace Ngwire.Cli.Commands;

/// <summary>One run of a command: its settings, from flags first and files second, and where its messages go.</summary>
internal sealed class Call : SettingValues
{
    private readonly CommandSyntax syntax;
    private readonly ParseResult parsed;

    public Call(CommandSyntax syntax, ParseResult parsed, Terminal terminal, Reporter reporter)
    {
        (this.syntax, this.parsed, Terminal, Reporter) = (syntax, parsed, terminal, reporter);
        SettingsRoot = Get(InputSettings.Config) is { } path ? ReadNamed(path) : Sections.File.Nearest(SystemDisk.Instance.CurrentFolder);
        FallBackOn(SettingsRoot?[CommandName]);
    }

    private Call(Call other) =>
        (syntax, parsed, Terminal, Reporter, SettingsRoot) =
            (other.syntax, other.parsed, other.Terminal, other.Reporter, other.SettingsRoot);

    public Terminal Terminal { get; }

    public Reporter Reporter { get; }

    /// <summary>The whole settings file, if there is one.</summary>
    public JsonItem? SettingsRoot { get; }

    public string CommandName => syntax.Command.Section.Name;

    /// <summary>The same call, for a step that is also a command: where this call is silent, that command's section counts.</summary>
    /// <param name="command">The step.</param>
    /// <param name="withOwnSection">False if a key means one thing there and another here.</param>
    public Call Also(string command, bool withOwnSection = true)
    {
        var call = new Call(this);
        call.FallBackOn(withOwnSection ? SettingsRoot?[CommandName] : null);
        call.FallBackOn(SettingsRoot?[command]);
        return call;
    }

    public bool HasFlag(Setting setting) => syntax.WordsOf(setting, parsed) is not null;

    protected override bool IsGiven(Setting setting) => HasFlag(setting);

    protected override bool TryGetGiven<T>(Setting<T> setting, [MaybeNullWhen(false)] out T value)
    {
        var words = syntax.WordsOf(setting, parsed);
        value = words is null ? default : setting.FromWords(words);
        return words is not null;
    }

    // A file that the user names may be a pipe, so it is read as a source is.
    private static JsonItem ReadNamed(string path)
    {
        var file = SourceReader.Read(new InputFile(path, path, path), legacy: null);
        return Sections.File.Checked(JsonFile.Parse(new SourceText(path, file.Source?.Text ?? throw new SettingsException(file.Problem!))));
    }
}
