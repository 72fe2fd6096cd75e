using Ngwire.Text;

namespace Ngwire;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing; nothing is wrong.</summary>
    Info,

    /// <summary>The job was done, but the result may not work.</summary>
    Warning,

    /// <summary>The input is at fault.</summary>
    Error,
}

/// <summary>A problem at one place in one file.</summary>
public sealed class Diagnostic
{
    private const int ExcerptReach = 80;

    /// <summary>A problem with the whole file.</summary>
    internal Diagnostic(string code, Severity severity, string path, string message, string help)
    {
        Code = code;
        Severity = severity;
        Path = path;
        Message = Abridged.Of(message);
        Help = Abridged.Of(help);
    }

    internal Diagnostic(string code, Severity severity, SourceText source, int offset, string message, string help)
        : this(code, severity, source.Path, message, help)
    {
        var lines = (source.Page ?? source).Lines;
        var (line, column) = lines.PositionOf(source.Offset + Math.Clamp(offset, 0, source.Text.Length));
        Line = line + 1;
        Column = column + 1;

        // A minified file is one line, so only the part around the place is kept.
        var text = lines.TextOf(line);
        var from = Math.Clamp(column - ExcerptReach, 0, text.Length);
        Excerpt = text[from..Math.Min(text.Length, from + (2 * ExcerptReach))].ToString();
        ExcerptColumn = column - from;
    }

    /// <summary>A stable name for this kind of problem, such as <c>syntax-error</c>.</summary>
    public string Code { get; }

    /// <summary>How much it matters.</summary>
    public Severity Severity { get; private set; }

    /// <summary>The file's path, as it was given.</summary>
    public string Path { get; }

    /// <summary>The line, counted from 1; 0 when the problem concerns the whole file.</summary>
    public int Line { get; }

    /// <summary>The column in UTF-16 units, counted from 1; 0 when the problem concerns the whole file.</summary>
    public int Column { get; }

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>What to do about it.</summary>
    public string Help { get; private set; }

    /// <summary>The position just after the place, counted like its start; null if only the start is known.</summary>
    internal (int Line, int Column)? End { get; init; }

    /// <summary>The source line, or a part of a long one.</summary>
    internal string Excerpt { get; } = "";

    /// <summary>Where the place lies in the excerpt, counted from 0.</summary>
    internal int ExcerptColumn { get; }

    /// <summary>The same problem with other advice.</summary>
    internal Diagnostic WithHelp(string help)
    {
        var copy = (Diagnostic)MemberwiseClone();
        copy.Help = help;
        return copy;
    }

    /// <summary>The same problem with another weight.</summary>
    internal Diagnostic WithSeverity(Severity severity)
    {
        var copy = (Diagnostic)MemberwiseClone();
        copy.Severity = severity;
        return copy;
    }

    /// <summary>Formats it as <c>file:line:column: error code: text</c>.</summary>
    public override string ToString() =>
        $"{(Line == 0 ? Path : $"{Path}:{Line}:{Column}")}: {Severity.ToString().ToLowerInvariant()} {Code}: {Message}";
}
