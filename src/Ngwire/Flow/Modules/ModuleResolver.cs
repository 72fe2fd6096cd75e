using Ngwire.Projects;

namespace Ngwire.Flow;

/// <summary>Gives the flow the parsed file behind each of an <see cref="ImportResolver"/>'s answers.</summary>
internal sealed class ModuleResolver(IReadOnlyList<BoundFile> files, ImportResolver imports)
{
    private Dictionary<string, BoundFile> ByPath => field ??=
        files.DistinctBy(file => file.Source.Path).ToDictionary(file => file.Source.Path);

    /// <summary>The project's file that an import means. A file that is alone is spared the disk.</summary>
    public BoundFile? Resolve(string specifier, string importer, ImportSyntax syntax) =>
        files.Count > 1 && imports.Resolve(specifier, importer, syntax) is { Kind: TargetKind.Input, Path: { } path } ? ByPath[path] : null;

    public IEnumerable<(BoundFile File, string Relative)> FilesUnder(string folder, string importer) =>
        imports.InputsUnder(folder, importer).Select(found => (ByPath[found.Input], found.Relative));
}
