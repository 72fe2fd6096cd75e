using System.Globalization;
using System.Text;
using Ngwire.Check;

namespace Ngwire.Cli.Messages;

/// <summary>Prints diagnostics on standard error, and counts the errors. For one thread, so that their order is fixed.</summary>
internal sealed class Reporter(Terminal terminal)
{
    private int warnings;

    /// <summary>For a look whose problems another run reports.</summary>
    public static Reporter Silent =>
        new(new Terminal { Input = new(Stream.Null), Output = new(Stream.Null), Error = new(TextWriter.Null) });

    public int Errors { get; private set; }

    /// <summary>What the run did, as a sentence without its full stop. Null for a command whose output says so already.</summary>
    public string? Summary { get; set; }

    public static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Report(diagnostic);
        }
    }

    public void Report(Diagnostic diagnostic)
    {
        Count([diagnostic]);
        terminal.PrintError(terminal.WantsJsonMessages ? JsonReport.LineOf(diagnostic) : Format(diagnostic, terminal.ColoursErrors));
    }

    /// <summary>Counts diagnostics that a command prints in a format of its own.</summary>
    public void Count(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Errors += diagnostic.Severity == Severity.Error ? 1 : 0;
            warnings += diagnostic.Severity == Severity.Warning ? 1 : 0;
        }
    }

    /// <summary>Ends a run on a terminal with one line. A script that reads the messages gets silence when all is well.</summary>
    public void PrintSummary()
    {
        if (Summary is null || terminal.WantsJsonMessages || !terminal.ErrorIsScreen())
        {
            return;
        }

        var problems = Errors + warnings == 0 ? "" : $" {Counted(Errors, "error")}, {Counted(warnings, "warning")}.";
        var lineBreak = terminal.IsInMidLine && terminal.OutputIsScreen() ? Environment.NewLine : "";
        terminal.PrintError($"{lineBreak}{Ansi.Printable(Summary)}.{problems}{Environment.NewLine}");
    }

    // app.js:3:9: error syntax-error: Unexpected token ';'.
    //   3 | var x = ;
    //     |         ^
    //   help: Correct the code.
    private static string Format(Diagnostic diagnostic, bool colour)
    {
        var style = diagnostic.Severity switch { Severity.Error => Ansi.Red, Severity.Warning => Ansi.Yellow, _ => Ansi.Cyan };
        var text = new StringBuilder().AppendLine(Ansi.Paint(Ansi.Printable(diagnostic.ToString()), Ansi.Bold + style, colour));
        if (diagnostic.Line > 0)
        {
            var number = diagnostic.Line.ToString(CultureInfo.InvariantCulture);
            var lead = string.Concat(diagnostic.Excerpt.Take(diagnostic.ExcerptColumn).Select(c => c == '\t' ? c : ' '));
            text.Append("  ").Append(number).Append(" | ").AppendLine(Ansi.Printable(diagnostic.Excerpt));
            text.Append(' ', 2 + number.Length).Append(" | ").Append(lead).AppendLine(Ansi.Paint("^", style, colour));
        }

        if (diagnostic.Help.Length > 0)
        {
            text.Append("  ").Append(Ansi.Paint("help:", Ansi.Cyan, colour)).Append(' ').AppendLine(Ansi.Printable(diagnostic.Help));
        }

        return text.ToString();
    }
}
