namespace Ngwire.Flow;

/// <summary>A function whose effect is modelled in C#.</summary>
internal sealed class NativeFunction(ValueFlow flow, Action<Invocation> model) : ObjectValue(flow)
{
    public override void Call(Invocation call) => Flow.Solver.Schedule(() => model(call));

    public override void FindWriters(string key)
    {
    }
}
