using Ngwire.Build;
using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Bundling;

/// <summary>Gives HTML files the names that <c>templateUrl</c> knows them by.</summary>
internal static class TemplateNames
{
    public static readonly FileTypes Html = new(".html", ".htm");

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
            var name = NameOf(call, input.File, call.Get(TemplateSettings.Base) ?? input.Folder ?? commonFolder ?? ".");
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
        var name = call.Get(TemplateSettings.FileNames)
            ? Path.GetFileName(file.FullPath)
            : Path.GetRelativePath(folder, file.FullPath).Replace(Path.DirectorySeparatorChar, '/');
        foreach (var prefix in call.Get(TemplateSettings.StripPrefix))
        {
            name = name.StartsWith(prefix, StringComparison.Ordinal) ? name[prefix.Length..] : name;
        }

        return call.Get(TemplateSettings.Prefix) + name;
    }
}
