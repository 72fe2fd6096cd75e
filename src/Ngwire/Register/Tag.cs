using System.Text.RegularExpressions;
using Range = Acornima.Range;

namespace Ngwire.Register;

/// <summary><c>@word argument</c> in a comment. The argument is empty if there is none.</summary>
internal sealed partial record Tag(string Word, string Argument, int Offset)
{
    /// <summary>JSDoc has tags of the same names, which it follows with a type.</summary>
    public bool HasType => Argument.StartsWith('{');

    /// <summary>The argument without quotes; null if it is only the dash before a description.</summary>
    public string? Name => Argument.Trim('\'', '"', '`') is { Length: > 0 } name and not ("-" or "--") ? name : null;

    [GeneratedRegex(@"(?<!\S)@(?<word>[A-Za-z]+)(?!\S)(?:[ \t]+(?<argument>[^@\s]\S*))?")]
    private static partial Regex Pattern { get; }

    /// <summary>A tag starts a line of the comment, or follows another on such a line. So prose may mention one.</summary>
    public static List<Tag> In(string text, Range comment)
    {
        List<Tag> tags = [];
        var isBlock = text.AsSpan(comment.Start).StartsWith("/*");
        var body = text[(comment.Start + 2)..(isBlock ? comment.End - 2 : comment.End)];
        foreach (var range in body.AsSpan().SplitAny('\r', '\n'))
        {
            var line = body.AsSpan(range).TrimStart(isBlock ? " \t*" : " \t/");
            var offset = comment.Start + 2 + range.End.GetOffset(body.Length) - line.Length;
            var (rest, end) = (line.StartsWith('@') ? line.TrimEnd('*').ToString() : "", 0);
            for (var match = Pattern.Match(rest); match.Success && rest.AsSpan(end..match.Index).IsWhiteSpace(); match = match.NextMatch())
            {
                tags.Add(new Tag(match.Groups["word"].Value, match.Groups["argument"].Value, offset + match.Index));
                end = match.Index + match.Length;
            }
        }

        return tags;
    }
}
