using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Ngwire.MSBuild;

/// <summary>Turns the command's messages into MSBuild's errors and warnings.</summary>
internal static class Findings
{
    /// <summary>With this in its environment, the command prints each message as one line of JSON.</summary>
    public const string AsJson = "NGWIRE_MESSAGES=json";

    // Unlike System.Text.Json, this is part of .NET Framework too.
    private static readonly DataContractJsonSerializer Reader = new(typeof(Finding));

    /// <returns>Whether an error was among them.</returns>
    public static bool Report(IEnumerable<string> printed, TaskLoggingHelper log)
    {
        var findings = printed.Select(Read).OfType<Finding>().ToList();
        foreach (var finding in findings)
        {
            var file = File.Exists(finding.File) ? Paths.Full(finding.File!) : finding.File;
            var (code, line, column, text) = (finding.Code, finding.Line, finding.Column, $"{finding.Message} {finding.Help}".TrimEnd());
            switch (finding.Severity)
            {
                case "error":
                    log.LogError(null, code, null, file, line, column, 0, 0, "{0}", text);
                    break;
                case "warning":
                    log.LogWarning(null, code, null, file, line, column, 0, 0, "{0}", text);
                    break;
                default:
                    log.LogMessage(null, code, null, file, line, column, 0, 0, MessageImportance.Normal, "{0}", text);
                    break;
            }
        }

        return findings.Exists(finding => finding.Severity == "error");
    }

    /// <summary>Null for any other line, such as one of <c>--stats</c>.</summary>
    private static Finding? Read(string line)
    {
        try
        {
            return line.StartsWith("{", StringComparison.Ordinal)
                && Reader.ReadObject(new MemoryStream(Encoding.UTF8.GetBytes(line))) is Finding { Code: not null } finding ? finding : null;
        }
        catch (SerializationException)
        {
            return null;
        }
    }

    [DataContract]
    private sealed class Finding
    {
        [DataMember(Name = "code")]
        public string? Code { get; set; }

        [DataMember(Name = "severity")]
        public string? Severity { get; set; }

        [DataMember(Name = "file")]
        public string? File { get; set; }

        [DataMember(Name = "line")]
        public int Line { get; set; }

        [DataMember(Name = "column")]
        public int Column { get; set; }

        [DataMember(Name = "message")]
        public string? Message { get; set; }

        [DataMember(Name = "help")]
        public string? Help { get; set; }
    }
}
