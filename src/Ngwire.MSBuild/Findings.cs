using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Ngwire.MSBuild;

/// <summary>Turns the command's messages into MSBuild's errors and warnings.</summary>
internal static class Findings
{
    // app.js:3:9: error syntax-error: Unexpected token ';'.
    //   3 | var x = ;
    //   help: Correct the code.
    private static readonly Regex Message = new(
        @"^(?<file>\S.*?)(:(?<line>\d+):(?<column>\d+))?: (?<severity>error|warning|info) (?<code>[\w-]+): (?<text>.*)"
        + @"(\n  help: (?<help>.*)|\n .*)*",
        RegexOptions.Multiline);

    /// <returns>Whether an error was among them.</returns>
    public static bool Report(IEnumerable<string> printed, TaskLoggingHelper log)
    {
        var hasError = false;
        foreach (Match message in Message.Matches(string.Join("\n", printed)))
        {
            string Part(string name) => message.Groups[name].Value;
            int Number(string name) => int.Parse("0" + Part(name), CultureInfo.InvariantCulture);

            var file = File.Exists(Part("file")) ? Paths.Full(Part("file")) : Part("file");
            var (code, line, column, text) = (Part("code"), Number("line"), Number("column"), $"{Part("text")} {Part("help")}".TrimEnd());
            switch (Part("severity"))
            {
                case "error":
                    log.LogError(null, code, null, file, line, column, 0, 0, "{0}", text);
                    hasError = true;
                    break;
                case "warning":
                    log.LogWarning(null, code, null, file, line, column, 0, 0, "{0}", text);
                    break;
                default:
                    log.LogMessage(null, code, null, file, line, column, 0, 0, MessageImportance.Normal, "{0}", text);
                    break;
            }
        }

        return hasError;
    }
}
