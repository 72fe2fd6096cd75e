using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Cli.Settings;

namespace Ngwire.Cli.Bundling;

/// <summary>Gives HTML files the names that <c>templateUrl</c> knows them by.</summary>
internal static class TemplateNames
{
    public static readonly FileTypes Html = new(".html", ".htm");

    public static readonly TextSetting Base =
        new("base", "Name templates by their path from this folder, instead of from their input folder.", "--base")
        {
            Placeholder = "folder",
            IsPath = true,
        };

    public static readonly SwitchSetting FileNames = new("fileNames", "Name templates by their file name alone.", "--file-names");

    public static readonly ListSetting StripPrefix =
        new("stripPrefix", "Drop this from the start of each template's name.", "--strip-prefix") { Placeholder = "text" };

    public static readonly TextSetting Prefix = new("prefix", "Put this before each template's name.", "--prefix") { Placeholder = "text" };

    public static readonly SwitchSetting KeepWhitespace = new("keepWhitespace", "Leave the HTML exactly as it is.", "--keep-whitespace");

    public static IReadOnlyList<Setting> Settings => [Base, FileNames, StripPrefix, Prefix, KeepWhitespace];

    /// <summary>Two files of one name are an error.</summary>
    public static List<Template> Apply(Call call, IReadOnlyList<(OrderedInput Input, SourceFile Source)> files, Reporter reporter)
    {
        // A shell expands `views/*.html views/*/*.html` to named files, which should come out as the folder would.
        List<string> folders = [.. files.Where(file => file.Input.Folder is null).Select(file => Path.GetDirectoryName(file.Input.File.FullPath)!)];
        var commonFolder = folders.Count > 0 ? Paths.CommonFolder(folders) : null;

        var owners = new Dictionary<string, InputFile>();
        List<Template> templates = [];
        foreach (var (input, source) in files)
        {
            var name = NameOf(call, input.File, call.Get(Base) ?? input.Folder ?? commonFolder ?? ".");
            if (owners.TryAdd(name, input.File))
            {
                templates.Add(new Template(name, source));
            }
            else
            {
                reporter.Report(new Diagnostic("duplicate-template", Severity.Error, source.Path,
                    $"The name `{name}` is taken by {owners[name].Path}.", "Name the templates from a folder that holds both, with --base."));
            }
        }

        return templates;
    }

    private static string NameOf(Call call, InputFile file, string folder)
    {
        var name = call.Get(FileNames) ? Path.GetFileName(file.FullPath) : Path.GetRelativePath(folder, file.FullPath).Replace(Path.DirectorySeparatorChar, '/');
        foreach (var prefix in call.Get(StripPrefix))
        {
            name = name.StartsWith(prefix, StringComparison.Ordinal) ? name[prefix.Length..] : name;
        }

        return call.Get(Prefix) + name;
    }
}
