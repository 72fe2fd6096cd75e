using Ngwire.Cli.Commands;
using Ngwire.Cli.Input;
using Ngwire.Cli.Messages;
using Ngwire.Configuration;
using Ngwire.Projects;

namespace Ngwire.Cli.Output;

internal enum DestinationKind
{
    StandardOutput,
    File,
    Folder,
    InPlace,
    Diff,
    List,
}

/// <summary>Where the results of a call go.</summary>
internal sealed class Destination
{
    private readonly string? output;
    private readonly string? root;

    private Destination(DestinationKind kind, string? output, string? root)
    {
        Kind = kind;
        this.output = output;
        this.root = root;
    }

    public DestinationKind Kind { get; }

    public string? Folder => Kind == DestinationKind.Folder ? output : null;

    /// <summary>The path that the call asks for, if any.</summary>
    public static string? OutputOf(Call call) =>
        Applies(OutputSettings.Output, call) && call.Get(OutputSettings.Output) is { } path and not "-" ? path : null;

    /// <exception cref="StopException">The inputs do not fit what the call asks for.</exception>
    public static Destination Choose(Call call, Inputs inputs)
    {
        var output = OutputOf(call);
        var destination = new Destination(KindOf(call, inputs, output), output, inputs.Root);
        if (destination.Kind == DestinationKind.Folder)
        {
            destination.CheckFolder(call, inputs);
        }

        return destination;
    }

    /// <summary>Where an input's result is saved; null if it is printed.</summary>
    public string? PathOf(InputFile file) => Kind switch
    {
        DestinationKind.File => output,
        DestinationKind.Folder => Path.Join(output, NameOf(file)),
        DestinationKind.InPlace => file.Path,
        _ => null,
    };

    /// <summary>What became of the files, for the closing line.</summary>
    public string Describe(Outcome[] outcomes)
    {
        var done = Array.FindAll(outcomes, outcome => !outcome.IsUnsaved);
        var changed = done.Count(outcome => outcome.Changed);
        var share = $"{changed} of {Reporter.Counted(outcomes.Length, "file")}";
        var saved = done.Count(outcome => outcome.Saved is not null || outcome.IsCopied);
        return Kind switch
        {
            DestinationKind.InPlace => $"Changed {share}",
            DestinationKind.Diff or DestinationKind.List => $"Would change {share}",
            DestinationKind.Folder => $"Wrote {Reporter.Counted(saved, "file")} to {output}, {changed} changed",
            DestinationKind.File when saved > 0 => $"Wrote {output}",
            _ when outcomes is [{ Printed: not null }] => "Printed the result",
            _ => "Wrote nothing",
        };
    }

    /// <summary>An input's path below the output folder.</summary>
    public string NameOf(InputFile file) => file.FullPath[root!.Length..].TrimStart(Path.DirectorySeparatorChar);

    // A settings file's destination gives way to either flag. If the file lists inputs too, it is meant for those alone.
    private static bool Applies(Setting setting, Call call) => call.HasFlag(setting)
        || !(call.HasFlag(OutputSettings.Output)
            || (call.HasFlag(OutputSettings.Write) && call.Get(OutputSettings.Write))
            || (call.HasFlag(InputSettings.Names) && call.InFile(InputSettings.Names) is not null));

    private static DestinationKind KindOf(Call call, Inputs inputs, string? output)
    {
        var inPlace = Applies(OutputSettings.Write, call) && call.Get(OutputSettings.Write)
            && (call.HasFlag(OutputSettings.Write) || !inputs.IsStandardInput);
        var isFolder = output is not null && (!inputs.IsSingle || Path.EndsInDirectorySeparator(output) || Directory.Exists(output));
        return (inPlace, output) switch
        {
            (true, not null) =>
                throw call.Refuse(OutputSettings.Write, "The results cannot go both in place and to an output.", "Drop -o or --write."),
            _ when call.Get(OutputSettings.Diff) => DestinationKind.Diff,
            _ when call.Get(OutputSettings.Check) => DestinationKind.List,
            _ when inputs.IsStandardInput && (inPlace || isFolder) =>
                throw StopException.WrongCall("Standard input has no file name to write to.", "Use -o FILE, or standard output."),
            (true, _) => DestinationKind.InPlace,
            (_, not null) => isFolder ? DestinationKind.Folder : DestinationKind.File,
            _ when inputs.IsSingle => DestinationKind.StandardOutput,
            _ => throw StopException.WrongCall(
                "A folder, a glob or several files need a place for the results.",
                "Add -o FOLDER, or --write to change the files in place, or --diff to preview."),
        };
    }

    private void CheckFolder(Call call, Inputs inputs)
    {
        if (File.Exists(output))
        {
            throw call.Refuse(OutputSettings.Output, $"`{output}` is a file, but these inputs need a folder.", "Name a folder.");
        }

        if (root is null)
        {
            throw call.Refuse(OutputSettings.Output, "The inputs have no folder in common.", "Run once for each drive.");
        }

        var realOutput = Paths.Real(output!);
        var comparer = Paths.ComparerAt(realOutput);
        var sources = inputs.Files.Select(file => file.RealPath).ToHashSet(comparer);
        var targets = new Dictionary<string, InputFile>(comparer);
        foreach (var file in inputs.Files)
        {
            var target = Path.Join(realOutput, NameOf(file));
            if (!comparer.Equals(target, file.RealPath) && sources.Contains(target))
            {
                throw call.Refuse(
                    OutputSettings.Output, $"The result of `{file.Path}` would overwrite the input `{PathOf(file)}`.",
                    "Name another folder.");
            }

            if (!targets.TryAdd(target, file))
            {
                throw call.Refuse(
                    OutputSettings.Output,
                    $"`{targets[target].Path}` and `{file.Path}` would be one file in `{output}`, whose disk ignores case.",
                    "Rename one of them, or name a folder on another disk.");
            }
        }
    }
}
