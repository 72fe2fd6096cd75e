namespace Ngwire.Flow;

/// <summary>A function whose effect is modelled in C#.</summary>
internal sealed class NativeFunction(ValueFlow flow, Action<Invocation> model) : ObjectValue(flow)
{
    /// <summary>Whether it replaces whatever else the callee may be, so that an unknown value beside it is no gap.</summary>
    public bool SettlesCall { get; init; }

    public override bool IsEssential => SettlesCall;

    public override bool IsCallable => true;

    public override void Call(Invocation call) => Flow.Solver.Schedule(() => model(call));

    public override void FindWriters(string key)
    {
    }
}
