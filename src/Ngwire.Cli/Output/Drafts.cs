using Ngwire.Cli.Input;

namespace Ngwire.Cli.Output;

/// <summary>Copies the inputs into the staging folder while one thread analyses them. Most files then need no other write.</summary>
internal sealed class Drafts(StagingFolder staging, Destination destination, LoadedFile[] files) : IDisposable
{
    private readonly HashSet<InputFile> written = new(ReferenceEqualityComparer.Instance);
    private int unparsed = files.Count(file => file.IsText);
    private Thread? writer;
    private volatile bool isOver;

    /// <summary>Complete once disposed.</summary>
    public bool Has(InputFile file) => written.Contains(file);

    /// <summary>Parsing uses all cores, so the writing starts after the last file.</summary>
    public void FileParsed()
    {
        if (Interlocked.Decrement(ref unparsed) == 0 && !isOver && Environment.ProcessorCount > 1)
        {
            (writer = new Thread(WriteAll) { IsBackground = true }).Start();
        }
    }

    public void Dispose()
    {
        isOver = true;
        writer?.Join();
    }

    private void WriteAll()
    {
        foreach (var file in files.TakeWhile(_ => !isOver))
        {
            if (file.IsText)
            {
                staging.Write(destination.NameOf(file.Input), file.Encoding.Encode(file.Source.Text), file.Input);
                written.Add(file.Input);
            }
        }
    }
}
