using Ngwire.Cli.Commands;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Input;

/// <summary>The files that a call's files, folders, globs or <c>-</c> stand for.</summary>
/// <param name="Files">Each once, ordered by path.</param>
/// <param name="Root">The deepest folder that holds every input. Null for standard input, and across drives.</param>
/// <param name="IsSingle">Whether the call names one file or <c>-</c>. A folder or a glob is several, however many files it yields.</param>
internal sealed record Inputs(IReadOnlyList<InputFile> Files, string? Root, bool IsSingle)
{
    /// <summary>The sources of other types that searches passed over, and that are not among the files in compiled form.</summary>
    public IReadOnlyList<InputFile> Skipped { get; private init; } = [];

    /// <inheritdoc cref="SearchResult.Extras"/>
    public IReadOnlyList<InputFile> Extras { get; private init; } = [];

    public bool IsStandardInput => Files is [var only] && only == InputFile.StandardInput;

    public static bool NamesOneFile(Call call) => call.Get(InputSettings.Names) is [var name] && (name == "-" || File.Exists(name));

    /// <summary>Symbolic links give one file several names. This keeps its own if that is among them, and else the first.</summary>
    public static IReadOnlyList<InputFile> OneNameEach(IReadOnlyList<InputFile> files) => files.All(file => file.FullPath == file.RealPath)
        ? files
        : [.. files.OrderBy(file => file.FullPath != file.RealPath).DistinctBy(file => file.RealPath)
            .OrderBy(file => file.Path, StringComparer.Ordinal)];

    /// <param name="output">Where the call writes. Searches skip it, so that a second run does not read the first one's results.</param>
    public static Inputs Find(Call call, FileTypes types, string? output = null)
    {
        var names = call.Get(InputSettings.Names);
        if (names.Count == 0)
        {
            throw StopException.WrongCall("No input is given.", "Name a file, a folder or a glob, or `-` for standard input.");
        }

        if (names.Contains("-"))
        {
            return names.Count == 1
                ? new Inputs([InputFile.StandardInput], null, IsSingle: true)
                : throw call.Refuse(InputSettings.Names, "Standard input cannot be mixed with other inputs.", "Give `-` alone.");
        }

        var finder = new InputFinder(call, types, output is null ? null : Paths.Real(output), names.All(Path.IsPathRooted));
        var roots = names.Select(name => finder.Add(name)).ToList();
        var files = finder.Files.DistinctBy(file => file.FullPath, Paths.ComparerAt(roots[0]))
            .OrderBy(file => file.Path, StringComparer.Ordinal);
        return new Inputs([.. files], Paths.CommonFolder(roots), IsSingle: NamesOneFile(call))
        {
            Skipped = SkippedSources.LeftOut(finder.Skipped, finder.Files),
            Extras = [.. finder.Extras.DistinctBy(file => file.RealPath).OrderBy(file => file.Path, StringComparer.Ordinal)],
        };
    }
}
