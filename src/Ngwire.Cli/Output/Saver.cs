using System.Text;
using Ngwire.Cli.Input;

namespace Ngwire.Cli.Output;

/// <summary>Saves one call's results: all at once through a staging folder where that is possible, and else one by one.</summary>
internal sealed class Saver : IDisposable
{
    private readonly Destination destination;
    private readonly StagingFolder? staging;
    private readonly Drafts? drafts;
    private bool isCommitted;

    public Saver(Destination destination, LoadedFile[] files)
    {
        this.destination = destination;
        staging = destination.Folder is { } folder ? StagingFolder.For(folder, files.Length) : null;
        drafts = staging is null ? null : new Drafts(staging, destination, files);
    }

    public void FileParsed() => drafts?.FileParsed();

    /// <summary>The cores are needed again.</summary>
    public void AnalysisEnded() => drafts?.Dispose();

    /// <summary>Puts a result into the staging folder, if there is one. Nothing shows yet.</summary>
    public Outcome Prepare(Outcome outcome)
    {
        if (staging is not null && outcome.Saved is var (content, encoding))
        {
            var name = destination.NameOf(outcome.Input);
            if (drafts!.TextOf(outcome.Input) is not { } draft || !content.Is(draft))
            {
                staging.Write(name, content.Open(encoding), outcome.Input);
            }

            if (outcome.MapFile is var (_, json))
            {
                staging.Write(name + ".map", new MemoryStream(Encoding.UTF8.GetBytes(json)), model: null);
            }
        }

        return outcome;
    }

    public void Commit() => isCommitted = staging?.Commit() == true;

    /// <summary>Saves what <see cref="Commit"/> has not, and returns what went wrong, if anything.</summary>
    public Diagnostic? Finish(Outcome outcome)
    {
        if ((isCommitted && !outcome.IsCopied) || destination.PathOf(outcome.Input) is not { } path)
        {
            return null;
        }

        if (outcome.Saved is not var (content, encoding))
        {
            return outcome.IsCopied ? SafeFile.Copy(outcome.Input.RealPath, path) : null;
        }

        var model = outcome.Input == InputFile.StandardInput ? null : outcome.Input.RealPath;
        return SafeFile.Write(path, () => content.Open(encoding), model)
            ?? (outcome.MapFile is var (mapPath, json) ? SafeFile.Write(mapPath, Encoding.UTF8.GetBytes(json)) : null);
    }

    public void Dispose()
    {
        drafts?.Dispose();
        staging?.Dispose();
    }
}
