namespace Ngwire.Cli.Messages;

/// <summary>Escape sequences for terminals.</summary>
internal static class Ansi
{
    public const string Bold = "\e[1m";
    public const string Red = "\e[31m";
    public const string Green = "\e[32m";
    public const string Yellow = "\e[33m";
    public const string Cyan = "\e[36m";
    public const string Reset = "\e[0m";
    public const string ClearLine = "\r\e[K";

    public static string Paint(string text, string style, bool colour) => colour ? style + text + Reset : text;

    /// <summary>Keeps text from a file, or a file's name, from steering the terminal. The length stays.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\t' ? '\uFFFD' : c));
}
