namespace Ngwire.Cli.Messages;

/// <summary>A line on the terminal that counts files. It appears only when a run lasts, and is gone when disposed.</summary>
internal sealed class Progress : IDisposable
{
    private readonly Terminal terminal;
    private readonly int total;
    private readonly Timer? timer;
    private readonly Lock gate = new();
    private string stage = "Reading";
    private int done;
    private bool isShown;
    private bool isOver;

    public Progress(Terminal terminal, int total, TimeSpan? interval = null)
    {
        this.terminal = terminal;
        this.total = total;
        var period = interval ?? TimeSpan.FromMilliseconds(200);
        timer = total > 1 && terminal.ErrorIsScreen() ? new Timer(_ => Draw(), null, period, period) : null;
    }

    public void Begin(string nextStage)
    {
        lock (gate)
        {
            (stage, done) = (nextStage, 0);
        }
    }

    public void Advance() => Interlocked.Increment(ref done);

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            isOver = true;
            if (isShown)
            {
                terminal.PrintError(Ansi.ClearLine);
            }
        }
    }

    public void Draw()
    {
        lock (gate)
        {
            if (timer is not null && !isOver)
            {
                isShown = true;
                terminal.PrintError($"{Ansi.ClearLine}{stage} {Math.Min(done, total)}/{total} files");
            }
        }
    }
}
