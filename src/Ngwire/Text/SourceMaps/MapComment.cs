using System.Text.RegularExpressions;

namespace Ngwire.Text.SourceMaps;

/// <summary>How a language writes a comment.</summary>
internal enum CommentStyle
{
    /// <summary>JavaScript and TypeScript.</summary>
    Slashes,

    /// <summary>CoffeeScript.</summary>
    Hash,
}

/// <summary>A <c>sourceMappingURL</c> comment at the UTF-16 range [Start, End).</summary>
internal sealed partial record MapComment(int Start, int End, string Url)
{
    [GeneratedRegex(@"//[#@][ \t]*sourceMappingURL=(?<url>(?>\S*))[ \t]*$|/\*[#@][ \t]*sourceMappingURL=(?<url>[^\s*]*)[ \t]*\*/[ \t]*$")]
    private static partial Regex WithSlashes { get; }

    [GeneratedRegex(@"#[#@]?[ \t]*sourceMappingURL=(?<url>(?>\S*))[ \t]*$")]
    private static partial Regex WithHash { get; }

    public static string Format(string url, CommentStyle style) => $"{(style == CommentStyle.Hash ? "#" : "//#")} sourceMappingURL={url}";

    /// <summary>
    /// The comment that speaks for the whole file: the last one, with no code after it. One further up belongs to a part that was
    /// concatenated, and its map no longer fits.
    /// </summary>
    public static MapComment? Find(SourceText source, CommentStyle style)
    {
        var pattern = style == CommentStyle.Hash ? WithHash : WithSlashes;
        for (var end = source.Text.Length; end > 0;)
        {
            var start = source.LineStartAt(end);
            var match = pattern.Match(source.Text, start, end - start);
            if (match.Success)
            {
                return MayBeEnclosed(source.Text, start, match) ? null : new MapComment(match.Index, end, match.Groups["url"].Value);
            }

            if (HoldsCode(source.Text.AsSpan(start..end).Trim(), style))
            {
                break;
            }

            end = start - 1;
        }

        return null;
    }

    private static bool HoldsCode(ReadOnlySpan<char> line, CommentStyle style) => line switch
    {
        [] => false,
        _ when style == CommentStyle.Hash => line[0] != '#' || line.StartsWith("###"),
        ['/', '*', .. var inside, '*', '/'] => inside.Contains("*/", StringComparison.Ordinal),
        _ => !line.StartsWith("//"),
    };

    // Text in a string, template or block comment has that construct's opening mark before it and its closing mark after it.
    // Asking for both needs no lexer, so it serves every language.
    private static bool MayBeEnclosed(string text, int lineStart, Match match)
    {
        var before = text.AsSpan(0, match.Index);
        var after = text.AsSpan(match.Index);
        var isContinued = text.AsSpan(0, lineStart).TrimEnd("\r\n").EndsWith('\\');
        var quotable = isContinued ? before : before[lineStart..];
        var commentOpens = before.LastIndexOf("/*") > before.LastIndexOf("*/");
        return (quotable.Contains('"') && after.Contains('"'))
            || (quotable.Contains('\'') && after.Contains('\''))
            || (before.Contains('`') && after.Contains('`'))
            || (commentOpens && !after.StartsWith("/*") && after.Contains("*/", StringComparison.Ordinal));
    }
}
