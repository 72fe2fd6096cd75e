using Ngwire.Flow;
using Ngwire.Model;

namespace Ngwire.Analysis;

/// <summary>How a value is related to the function whose uses are wanted.</summary>
internal enum Role
{
    /// <summary>It is the function.</summary>
    Target,

    /// <summary>It is an object that holds the function, at any depth.</summary>
    Holder,

    /// <summary>It is a function that returns the function or a holder.</summary>
    Maker,
}

/// <summary>
/// Follows a function, and the objects that hold it, to every place that they reach. What a holder reaches is worked out once, which keeps
/// a thousand functions in one registry linear.
/// </summary>
internal sealed class UseFinder(AnalysisRun run, GapMap gaps)
{
    private readonly UseRules rules = new(run, gaps);
    private readonly Dictionary<(ObjectValue Value, Role Role), Carrier> carriers = [];

    /// <summary>The function must have been watched, and the solver run.</summary>
    public List<Use> Of(FunctionValue function)
    {
        var (own, outer) = (new List<Use>(), new Carrier());
        var pending = new Stack<(ObjectValue Value, Role Role, Carrier Carrier)>();
        foreach (var copy in function.WithCopies)
        {
            rules.Visit(copy, Role.Target, own.Add, (value, role) => Link(outer, value, role));
        }

        while (pending.TryPop(out var next))
        {
            rules.Visit(next.Value, next.Role, use => next.Carrier.Add(use with { IsOfHolder = true }), (value, role) =>
                Link(next.Carrier, value, role));
        }

        return [.. own.Distinct(), .. outer.Nearest.OfType<Use>()];

        void Link(Carrier inner, ObjectValue value, Role role)
        {
            if (!carriers.TryGetValue((value, role), out var carrier))
            {
                carriers[(value, role)] = carrier = new Carrier();
                pending.Push((value, role, carrier));
            }

            carrier.Carry(inner);
        }
    }

    /// <summary>A holder or a maker, with the first use of each kind that it or one of its own carriers has.</summary>
    private sealed class Carrier
    {
        private static readonly int Kinds = Enum.GetValues<UseKind>().Length;

        private readonly List<Carrier> carried = [];

        public Use?[] Nearest { get; } = new Use?[Kinds];

        public void Carry(Carrier inner)
        {
            carried.Add(inner);
            foreach (var use in Nearest)
            {
                inner.Add(use);
            }
        }

        public void Add(Use? use)
        {
            if (use is null || Nearest[(int)use.Kind] is not null)
            {
                return;
            }

            var pending = new Stack<Carrier>([this]);
            while (pending.TryPop(out var carrier))
            {
                if (carrier.Nearest[(int)use.Kind] is null)
                {
                    carrier.Nearest[(int)use.Kind] = use;
                    carrier.carried.ForEach(pending.Push);
                }
            }
        }
    }
}
