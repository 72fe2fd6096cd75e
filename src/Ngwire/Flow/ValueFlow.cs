using Acornima.Ast;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>
/// Answers "what may this expression hold?" by demand, and "where does this value go?" by watching, for a set of files. It knows
/// JavaScript and its module systems; a framework plugs in as <see cref="ObjectValue"/>s of its own.
/// </summary>
internal sealed class ValueFlow
{
    private readonly Dictionary<BoundFile, Frame> topFrames = [];
    private readonly Dictionary<string, StringValue> strings = [];
    private long callFramesLeft;

    public ValueFlow(IReadOnlyList<BoundFile> files, ModuleResolver resolver, ILibraryKnowledge libraries, CancellationToken cancellation)
    {
        var size = SizeOf(files);
        Files = files;
        Libraries = libraries;
        Solver = new Solver(FlowLimits.Steps.Value + (FlowLimits.StepsPerNode * size), cancellation);
        callFramesLeft = FlowLimits.CallFrames.Value + (size / FlowLimits.NodesPerCallFrame);
        foreach (var file in files)
        {
            topFrames[file] = new Frame(this, file);
        }

        Global = new GlobalObject(this);
        Modules = new ModuleGraph(this, resolver);
    }

    public IReadOnlyList<BoundFile> Files { get; }

    public ILibraryKnowledge Libraries { get; }

    public Solver Solver { get; }

    public GapLog Gaps { get; } = new();

    /// <summary>The arguments that a modelled function only stores or returns. Any other it may call or look into.</summary>
    public HashSet<Cell?> KeptArguments { get; } = [];

    /// <summary>The variables that a watched value has reached, once for each frame.</summary>
    public List<Variable> Carriers { get; } = [];

    /// <summary>For a gap that belongs to the whole project: its largest file.</summary>
    public Place AnyPlace => field ??= StartOf(LargestOf(Files)!);

    public GlobalObject Global { get; }

    public ModuleGraph Modules { get; }

    public BuiltinMethods Methods => field ??= new BuiltinMethods(this);

    /// <summary>The number of nodes that the limits go by.</summary>
    public static long SizeOf(IEnumerable<BoundFile> files) =>
        files.Sum(file => (long)file.TopLevel.Size) / FlowLimits.SizeStep * FlowLimits.SizeStep;

    public static BoundFile? LargestOf(IEnumerable<BoundFile> files) => files.MaxBy(file => file.TopLevel.Size);

    /// <summary>The frame that stands for every run of the code.</summary>
    public Frame Open(FunctionScope scope) => topFrames[scope.File].For(scope);

    public ExpressionCell At(Node node, FunctionScope scope) => Open(scope).At(node);

    public Cell Of(Variable variable) => Open(variable.Owner).Of(variable);

    public Cell Holding(Value value) => new Cell(this).Add(value);

    public StringValue String(string text) => strings.TryGetValue(text, out var known) ? known : strings[text] = new StringValue(text);

    private static Place StartOf(BoundFile file) => new(file, file.Tree.Program);

    /// <summary>A frame of its own gains nothing for a recursive call, or for one whose arguments are already a mixture.</summary>
    public bool TryTakeCallFrame(Invocation call, FunctionValue callee)
    {
        for (var caller = call.Frame; caller.Call is not null; caller = caller.Call.Frame)
        {
            if (caller.Scope == callee.Scope)
            {
                return false;
            }
        }

        return Math.Max(call.Frame.CallDepth, callee.Frame.CallDepth) < FlowLimits.CallFrameDepth && !Solver.IsRationed
            && !call.Arguments.Any(argument => argument.Count > FlowLimits.MixtureSize) && callFramesLeft-- > 0;
    }
}
