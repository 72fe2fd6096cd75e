using System.Text.RegularExpressions;

namespace Ngwire.Cli.Settings;

/// <summary>Users' regular expressions.</summary>
internal static class Patterns
{
    public static Regex Compile(string pattern, Func<string, string, StopException> refuse)
    {
        try
        {
            return new Regex(pattern, RegexOptions.ECMAScript, matchTimeout: TimeSpan.FromSeconds(1));
        }
        catch (ArgumentException error)
        {
            throw refuse(error.Message, "Write a regular expression without slashes around it, such as `^app$`.");
        }
    }

    public static StopException TooSlow(RegexMatchTimeoutException timeout, Func<string, string, StopException> refuse) => refuse(
        $"The pattern `{timeout.Pattern}` takes too long to match.", "Simplify it: a repetition inside a repetition is the usual cause.");
}
