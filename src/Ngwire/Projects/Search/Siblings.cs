namespace Ngwire.Projects;

/// <summary>Finds the source of a file that only a build or a server makes.</summary>
internal static class Siblings
{
    private static readonly string[] Extensions =
    [
        ".ts", ".tsx", ".jsx", ".coffee", ".es6", ".pug", ".jade", ".haml", ".slim", ".erb", ".ejs", ".cshtml", ".jsp", ".php", ".twig",
        ".j2",
        ".md", ".tpl", ".template", ".example", ".sample", ".dist",
    ];

    /// <summary>Whether one of the folders has <c>views/list.pug</c> or <c>views/list.html.erb</c> for <c>views/list.html</c>.</summary>
    /// <param name="segments">The file's path from some folder.</param>
    /// <param name="folders">The folders from which it may start.</param>
    /// <param name="disk">Where they lie.</param>
    public static bool WithOtherExtension(string[] segments, IEnumerable<string> folders, DiskCache disk) => (
        from folder in folders.Select(folder => Path.Join([folder, .. segments[..^1]]))
        where disk.IsFolder(folder)
        from stem in (string[])[segments[^1], Path.GetFileNameWithoutExtension(segments[^1])]
        from extension in Extensions
        select Path.Join(folder, stem + extension)).Any(disk.IsFile);
}
