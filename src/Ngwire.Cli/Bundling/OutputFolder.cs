using System.Text.RegularExpressions;
using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Bundling;

/// <summary>The folder that a site is built into. It keeps every write away from the sources.</summary>
internal sealed partial class OutputFolder(Call call, string path, string pagePath)
{
    private bool isOurs;

    public string Path => path;

    public string RealPath { get; } = Paths.Real(path);

    [GeneratedRegex(@"\.[0-9a-f]{8}\.js\b")]
    private static partial Regex BundleName { get; }

    public bool Holds(string file) => Paths.IsWithin(Paths.Real(file), RealPath);

    public void RefuseIfItHoldsSources(Page page)
    {
        if (File.Exists(path))
        {
            throw call.Refuse(BuildSettings.Output, $"`{path}` is a file, and a page is built into a folder.",
                "Name a folder, such as dist.");
        }

        var named = page.Scripts.Concat(page.Assets).Select(link => link.File!.File).Prepend(pagePath).Append(page.Site.Folder);
        if (named.FirstOrDefault(Holds) is { } source)
        {
            throw call.Refuse(BuildSettings.Output, $"`{path}` holds the source {System.IO.Path.GetRelativePath(".", source)}.",
                "Name a folder of its own, such as dist.");
        }

        isOurs = isOurs || !Paths.IsWithin(RealPath, Paths.Real(page.Site.Folder)) || IsEmptyOrBuilt(page);
        if (!isOurs)
        {
            throw call.Refuse(BuildSettings.Output, $"`{path}` is a part of the site, and not the result of a build.",
                "Name another folder, or empty this one.");
        }
    }

    /// <summary>An error if a symbolic link would lead a write out of the folder.</summary>
    public Diagnostic? Escape(string target) => Holds(target) ? null
        : new Diagnostic("unwritable", Severity.Error, target, $"It is a link to {Paths.Real(target)}, which is outside {path}.",
            "Remove the link, or name another output.");

    private bool IsEmptyOrBuilt(Page page)
    {
        var earlier = System.IO.Path.Join(path, System.IO.Path.GetFileName(pagePath));
        return !Directory.Exists(path) || Directory.EnumerateFileSystemEntries(path, "*").All(IsHidden)
            || (SourceReader.Read(new InputFile(earlier, earlier, earlier), legacy: null).Source?.Text is { } text
                && (text == page.File.Text || BundleName.IsMatch(text)));
    }

    private static bool IsHidden(string entry) => System.IO.Path.GetFileName(entry).StartsWith('.');
}
