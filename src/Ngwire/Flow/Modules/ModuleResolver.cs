using Ngwire.Model;
using Ngwire.Projects;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>Gives the flow the parsed file behind each of an <see cref="ImportResolver"/>'s answers.</summary>
internal sealed class ModuleResolver(IReadOnlyList<BoundFile> files, ImportResolver imports, bool isLoneFile = false)
{
    private static readonly HashSet<string> DataExtensions = new(StringComparer.OrdinalIgnoreCase)
    {
        ".html", ".htm", ".tpl", ".pug", ".jade", ".haml", ".json", ".yaml", ".yml", ".txt", ".md",
        ".svg", ".png", ".css", ".scss", ".less",
    };

    private Dictionary<string, BoundFile> ByPath => field ??=
        files.DistinctBy(file => file.Source.Path).ToDictionary(file => file.Source.Path);

    /// <summary>The project's file that an import means. A file that is alone is spared the disk.</summary>
    public BoundFile? Resolve(string specifier, string importer, ImportSyntax syntax) =>
        files.Count > 1 && imports.Resolve(specifier, importer, syntax) is { Kind: TargetKind.Input, Path: { } path } ? ByPath[path] : null;

    /// <summary>Why an import leads to none of the project's files.</summary>
    public Gap GapOf(string specifier, Place import, ImportSyntax syntax)
    {
        var target = isLoneFile ? new(TargetKind.OtherFile) : imports.Resolve(specifier, import.File.Source.Path, syntax);
        var isData = DataExtensions.Contains(Path.GetExtension(target.Path ?? Specifiers.PathOf(specifier)));
        var reason = target.Kind switch
        {
            TargetKind.Package => GapReason.Package,
            _ when isData => GapReason.DataFile,
            TargetKind.Nowhere => GapReason.UnresolvedImport,
            _ => GapReason.OutsideFile,
        };
        return new Gap(reason, import, specifier);
    }

    public IEnumerable<(BoundFile File, string Relative)> FilesUnder(string folder, string importer) =>
        imports.InputsUnder(folder, importer).Select(found => (ByPath[found.Input], found.Relative));
}
