using System.Text.RegularExpressions;

namespace Ngwire.Projects;

/// <summary>Users' regular expressions.</summary>
internal static class Patterns
{
    public static Regex Compile(string pattern, Refusal refuse)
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
}
