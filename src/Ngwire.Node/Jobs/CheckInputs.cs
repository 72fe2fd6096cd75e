using Ngwire.Html;
using Ngwire.Projects;

namespace Ngwire.Node.Jobs;

/// <summary>The files beside an app's scripts that <c>check</c> has a use for, so that a host finds what the command does.</summary>
internal static class CheckInputs
{
    private static readonly FileTypes Minified = new(".min.js");
    private static readonly FileTypes Unparsed = new(".coffee", ".litcoffee", ".es6", ".ls", ".js.erb");

    public static bool IsExtra(string name) => Pages.HasPageExtension(name) || Minified.Includes(name) || Unparsed.Includes(name);

    /// <summary>The scripts, and options that hold the other files.</summary>
    public static (List<SourceFile> Scripts, CheckOptions Options) Sort(List<SourceFile> files, CheckOptions options) =>
        (files.FindAll(file => !IsExtra(file.Path)), options with
        {
            Templates = files.FindAll(file => Pages.HasPageExtension(file.Path)),
            MinifiedScripts = [.. files.Select(file => file.Path).Where(Minified.Includes)],
            Unread = files.FindAll(file => Unparsed.Includes(file.Path)),
        });
}
