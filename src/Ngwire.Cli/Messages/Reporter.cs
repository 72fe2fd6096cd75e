using System.Globalization;
using System.Text;
using Ngwire.Check;

namespace Ngwire.Cli.Messages;

/// <summary>Prints diagnostics on standard error, and counts the errors. For one thread, so that their order is fixed.</summary>
internal sealed class Reporter(Terminal terminal)
{
    public int Errors { get; private set; }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Report(diagnostic);
        }
    }

    public void Report(Diagnostic diagnostic)
    {
        Errors += diagnostic.Severity == Severity.Error ? 1 : 0;
        terminal.PrintError(terminal.WantsJsonMessages ? JsonReport.LineOf(diagnostic) : Format(diagnostic, terminal.ColoursErrors));
    }

    /// <summary>Counts diagnostics that a command prints in a format of its own.</summary>
    public void Count(IEnumerable<Diagnostic> diagnostics) => Errors += diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);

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
