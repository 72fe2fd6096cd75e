namespace Ngwire.CoffeeScript.Lexing;

/// <summary>Literate CoffeeScript: Markdown whose indented blocks are the code.</summary>
internal static class Literate
{
    public static bool Applies(string path) =>
        path.EndsWith(".litcoffee", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".coffee.md", StringComparison.OrdinalIgnoreCase);

    /// <summary>Blanks the prose, so that every offset stays what it was.</summary>
    public static string WithoutProse(string text) => string.Create(text.Length, text, static (rest, text) =>
    {
        text.CopyTo(rest);
        var inParagraph = false;
        while (!rest.IsEmpty)
        {
            var line = rest.IndexOf('\n') is var end and >= 0 ? rest[..end] : rest;
            inParagraph = !line.IsWhiteSpace() && (inParagraph || !(line.StartsWith("    ") || line.TrimStart(' ')[0] == '\t'));
            if (inParagraph)
            {
                line.Fill(' ');
            }

            rest = rest[Math.Min(rest.Length, line.Length + 1)..];
        }
    });
}
