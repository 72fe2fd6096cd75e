namespace Ngwire.Flow;

/// <summary>What a function returns in one frame.</summary>
internal sealed class ReturnCell(Frame frame) : Cell(frame.Flow)
{
    public Frame Frame { get; } = frame;

    protected override string Name => $"result of {Frame.Owner}";

    public override void Forward(Value value)
    {
        if (Frame.Call is null)
        {
            Frame.Owner?.NoteWatchedResult();
        }
    }

    protected override void Link()
    {
        foreach (var returned in Frame.Scope.Returned)
        {
            Include(Frame.At(returned));
        }
    }
}
