namespace Ngwire.Cli.Input;

/// <summary>The extensions that a command looks for in folders, in any letter case.</summary>
internal sealed class FileTypes(params string[] extensions)
{
    public bool Includes(string name) =>
        Array.Exists(extensions, extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    public override string ToString() => string.Join(", ", extensions);
}
