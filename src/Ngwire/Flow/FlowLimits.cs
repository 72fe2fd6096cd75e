namespace Ngwire.Flow;

/// <param name="Value">How many are followed.</param>
/// <param name="Counts">What it counts, as it reads in "the limit on ... was reached".</param>
internal sealed record Limit(int Value, string Counts);

/// <summary>
/// Every limit of the analysis. They count nodes and steps, never characters or time, so comments and the machine cannot change a result.
/// A <see cref="Limit"/> drops values and records a gap. A plain number only trades precision for time.
/// </summary>
internal static class FlowLimits
{
    /// <summary>Steps that any project may take. Real apps stay far below the budget; a bundle of libraries may not.</summary>
    public static readonly Limit Steps = new(1_000_000, "the steps of the analysis");

    /// <summary>The budget grows by this much for each node of the input.</summary>
    public const int StepsPerNode = 24;

    /// <summary>The input's nodes are counted in lots of this many, so that a small edit leaves the limits as they are.</summary>
    public const int SizeStep = 4096;

    /// <summary>Past the budget, cells stay small. At this multiple of it, the solver stops.</summary>
    public const int BudgetsUntilStop = 4;

    /// <summary>Objects that a cell still takes once the budget is spent.</summary>
    public const int RationedCellSize = 8;

    /// <summary>A cell with more values is crowded. The values of one namespace or one module are alone in their cells.</summary>
    public const int CrowdedCell = 3;

    /// <summary>One search may spend this fraction of the budget in crowded cells. A longer one has strayed into a library.</summary>
    public const int SearchShareOfBudget = 8;

    /// <summary>A search is far when more than this many searches led to it. The app's own functions lie near its sites.</summary>
    public const int NearSearchDistance = 3;

    /// <summary>All far searches together may use this fraction of the budget.</summary>
    public const int FarShareOfBudget = 8;

    /// <summary>Calls that get a frame of their own in any project. Without one, a helper's callers see each other's values.</summary>
    public static readonly Limit CallFrames = new(2_000, "the calls of one helper that are kept apart");

    /// <summary>One more call frame is allowed for this many nodes of the input.</summary>
    public const int NodesPerCallFrame = 4;

    /// <summary>Call frames inside call frames. Their number could otherwise double with each level.</summary>
    public const int CallFrameDepth = 4;

    /// <summary>Nodes in a function that gets call frames. Helpers that hand back what they get are short.</summary>
    public const int HelperSize = 96;

    /// <summary>An argument with more values is already a mixture, and a call frame would not sort it out.</summary>
    public const int MixtureSize = 8;

    /// <summary>
    /// With this many callers and no call frame, a helper's result counts as unknown, because it would mix all of theirs.
    /// </summary>
    public const int PopularCallers = 8;

    /// <summary>Code that writes any key of many objects is a library's plumbing. Following it would mix all values together.</summary>
    public static readonly Limit ComputedWriteOwners = new(8, "the objects that one computed key writes to");

    /// <summary>The same for reads.</summary>
    public static readonly Limit ComputedReadOwners = new(64, "the objects that one computed key reads from");

    /// <summary>With more strings, a computed key counts as any key, which keeps the cost of a registry linear.</summary>
    public const int NamedKeys = 16;

    /// <summary>A fuller cell takes an unknown string. A helper that all names pass through would hand each to every caller.</summary>
    public const int Strings = 64;

    /// <summary>
    /// <c>node = node.next</c> in a loop makes a new unknown object on each pass. Four are enough to know that the value is unknown.
    /// </summary>
    public const int UnknownObjects = 4;

    /// <summary>Properties in a path from an unknown global or package, for the same reason.</summary>
    public const int UnknownPathLength = 5;

    /// <summary>Ends the walk through classes that seem to extend each other.</summary>
    public static readonly Limit Ancestors = new(64, "the ancestors of a class");

    /// <summary>Each user of a service looks for the nearest registration, which must not cost the product of both numbers.</summary>
    public static readonly Limit Registrations = new(64, "the registrations of one name");

    /// <summary>A plain call that may be this many different library methods got them through generic code, and is none of them.</summary>
    public static readonly Limit LibraryCallees = new(8, "the library methods that one call may be");
}
