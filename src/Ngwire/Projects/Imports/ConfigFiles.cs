using Ngwire.Text;

namespace Ngwire.Projects;

/// <summary>Reads other tools' settings files, each once, and keeps the warnings about them.</summary>
/// <param name="disk">Where they lie.</param>
/// <param name="showsFullPaths">Whether messages name a file by its full path, or from the current folder.</param>
internal sealed class ConfigFiles(DiskCache disk, bool showsFullPaths)
{
    public const string Code = "unreadable-config";

    private readonly Dictionary<string, (JsonItem? Root, Diagnostic? Problem)> files = [];
    private readonly HashSet<Diagnostic> warnings = [];

    public IEnumerable<Diagnostic> Warnings => warnings.DistinctBy(found => found.ToString())
        .OrderBy(found => found.Path, StringComparer.Ordinal).ThenBy(found => (found.Line, found.Column));

    /// <summary>Null if the file is missing or cannot be read. The second gives a warning.</summary>
    public JsonItem? Read(string path)
    {
        var root = Peek(path);
        if (files[path].Problem is { } problem)
        {
            warnings.Add(problem);
        }

        return root;
    }

    /// <summary>The same without a warning, for a file that may have nothing to do with the project.</summary>
    public JsonItem? Peek(string path) => (files.TryGetValue(path, out var file) ? file : files[path] = Load(path)).Root;

    public void Warn(JsonItem at, string message, string help) =>
        warnings.Add(new Diagnostic(Code, Severity.Warning, at.Source, at.Offset, message, help));

    private (JsonItem?, Diagnostic?) Load(string path)
    {
        const string Help = "Correct the file. Until then, ngwire may miss the imports that depend on it.";
        if (!disk.IsFile(path))
        {
            return default;
        }

        var shown = showsFullPaths ? path : Path.GetRelativePath(disk.CurrentFolder, path);
        try
        {
            return (JsonFile.Parse(new SourceText(shown, disk.ReadText(path))), null);
        }
        catch (SettingsException refusal) when (refusal.At is { } at)
        {
            return (null, new Diagnostic(Code, Severity.Warning, at.Source, at.Offset, refusal.Message, Help));
        }
        catch (Exception error) when (DiskErrors.IsFromSystem(error))
        {
            return (null, new Diagnostic(Code, Severity.Warning, shown, $"It cannot be read: {DiskErrors.ReasonOf(error)}.", Help));
        }
    }
}
