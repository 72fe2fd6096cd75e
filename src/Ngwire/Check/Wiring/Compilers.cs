namespace Ngwire.Check;

/// <summary>Whether a compiler may turn a file's arrows and methods into plain functions before a browser sees them.</summary>
internal sealed class Compilers
{
    private static readonly string[] Extensions = [".ts", ".tsx", ".mts", ".cts", ".jsx"];
    private static readonly string[] Presets = ["preset-env", "preset-es2015", "preset-latest", "transform-arrow-functions", "buble"];

    private readonly Dictionary<string, bool> byFolder = [];

    /// <summary>A text that is not on the disk belongs to no package.</summary>
    public bool MayLower(string path) => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        || (File.Exists(path) && HasPreset(Path.GetDirectoryName(Path.GetFullPath(path))));

    private bool HasPreset(string? folder)
    {
        if (folder is null)
        {
            return false;
        }

        if (!byFolder.TryGetValue(folder, out var found))
        {
            var manifest = Path.Join(folder, "package.json");
            byFolder[folder] = found = File.Exists(manifest) ? NamesPreset(manifest) : HasPreset(Path.GetDirectoryName(folder));
        }

        return found;
    }

    private static bool NamesPreset(string manifest)
    {
        try
        {
            // A pipe has no length, and reading one may never end.
            var text = new FileInfo(manifest).Length > 0 ? File.ReadAllText(manifest) : "";
            return Array.Exists(Presets, preset => text.Contains(preset, StringComparison.Ordinal));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
