using Ngwire.Model;

namespace Ngwire.Flow;

/// <summary>The result of <c>f.bind(self, ...)</c>.</summary>
internal sealed class BoundFunction : ObjectValue
{
    // `f = f.bind(x)` makes it its own target.
    private readonly HashSet<Cell> answered = [];

    public BoundFunction(Invocation binding)
        : base(binding.Flow)
    {
        Binding = binding;

        // Whoever wants the target's callers wants this one's too.
        Watch();
        Call(new Invocation(binding.Site, binding.Frame, [], new Cell(Flow)));
    }

    /// <summary>The call of <c>bind</c>: its <c>this</c> is the target.</summary>
    public Invocation Binding { get; }

    public override Place Place => Binding.Place;

    public override bool IsCallable => true;

    public override void Call(Invocation call)
    {
        if (Binding.This is { } targets && answered.Add(call.Result))
        {
            var bound = new Invocation(call.Site, call.Frame, [.. Binding.Arguments.Skip(1), .. call.Arguments], call.Result)
            {
                Rest = call.Rest,
                This = Binding.Argument(0),
                SetsThis = true,
            };
            Flow.Solver.Schedule(() => bound.Run(targets));
        }
    }
}
