using System.Text;

namespace Ngwire.Classify;

/// <summary>The ways to spell a class's name in its registration.</summary>
internal static class NameFormats
{
    private static readonly OrderedDictionary<string, Func<string, string>> Formats = new()
    {
        ["*"] = name => name,
        ["camelCase"] = LowerFirst,
        ["lowerCamelCase"] = LowerFirst,
        ["lowerCase"] = name => name.ToLowerInvariant(),
        ["screamingSnakeCase"] = name => Separate(name, '_').ToUpperInvariant(),
        ["snakeCase"] = name => Separate(name, '_').ToLowerInvariant(),
        ["spinalCase"] = name => Separate(name, '-').ToLowerInvariant(),
        ["trainCase"] = name => UpperFirst(Separate(name, '-')),
        ["upperCamelCase"] = UpperFirst,
        ["upperCase"] = name => name.ToUpperInvariant(),
    };

    public static IReadOnlyList<string> Names { get; } = [.. Formats.Keys];

    public static string Apply(string format, string name) => Formats[format](name);

    private static string LowerFirst(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    private static string UpperFirst(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    // A run of capitals stays one word with what follows: MyHTTPClient is My and HTTPClient.
    private static string Separate(string name, char separator)
    {
        var result = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && char.IsAsciiLetterUpper(name[i]) && (char.IsAsciiLetterLower(name[i - 1]) || char.IsAsciiDigit(name[i - 1])))
            {
                result.Append(separator);
            }

            result.Append(name[i] == '_' ? separator : name[i]);
        }

        return result.ToString();
    }
}
