using Ngwire.Cli;
using Ngwire.Cli.Messages;
using Ngwire.Text;

namespace Ngwire.Tests.Cli;

public sealed class MessageTests
{
    private static readonly Diagnostic Sample =
        new("odd", Severity.Error, new SourceText("a.js", "\n\tx = \e;"), 6, "It is odd.", "Mend it.");

    [Fact]
    public void A_diagnostic_shows_its_line_without_control_characters() => Assert.Equal(
        "a.js:2:6: error odd: It is odd.\n  2 | \tx = \uFFFD;\n    | \t    ^\n  help: Mend it.\n",
        Print(onScreen: false, allowsColour: true));

    [Theory]
    [InlineData(true, true, true)]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    public void Colour_needs_a_terminal_and_the_users_leave(bool onScreen, bool allowsColour, bool expected) =>
        Assert.Equal(expected, Print(onScreen, allowsColour).Contains('\e'));

    [Theory]
    [InlineData(true, "\r\e[KReading 1/2 files\r\e[K")]
    [InlineData(false, "")]
    public void Progress_shows_only_on_a_terminal_and_clears_itself(bool onScreen, string expected)
    {
        using var error = new StringWriter();
        using (var progress = new Progress(TerminalOn(error, onScreen, allowsColour: true), total: 2, Timeout.InfiniteTimeSpan))
        {
            progress.Advance();
            progress.Draw();
        }

        Assert.Equal(expected, error.ToString());
    }

    private static string Print(bool onScreen, bool allowsColour)
    {
        using var error = new StringWriter();
        new Reporter(TerminalOn(error, onScreen, allowsColour)).Report(Sample);
        return error.ToString().ReplaceLineEndings("\n");
    }

    private static Terminal TerminalOn(TextWriter error, bool onScreen, bool allowsColour) => new()
    {
        Input = new(Stream.Null),
        Output = new(Stream.Null),
        Error = new(error),
        ErrorIsScreen = () => onScreen,
        AllowsColour = allowsColour,
    };
}
