using Acornima.Ast;

namespace Ngwire.Flow;

/// <summary>
/// Answers "what may this expression hold?" by demand, and "where does this value go?" by watching, for a set of files. It knows
/// JavaScript and its module systems; a framework plugs in as <see cref="ObjectValue"/>s of its own.
/// </summary>
internal sealed class ValueFlow
{
    // Both budgets grow with the input, and real code stays far below them.
    private const int BaseSteps = 1_000_000;
    private const int StepsPerCharacter = 1;
    private const int BaseCallFrames = 2_000;
    private const int CharactersPerCallFrame = 100;
    private const int CallDepthLimit = 4;
    private const int MixtureSize = 8;

    private readonly Dictionary<BoundFile, Frame> topFrames = [];
    private readonly Dictionary<string, StringValue> strings = [];
    private long callFramesLeft;

    public ValueFlow(IReadOnlyList<BoundFile> files, ModuleResolver resolver, CancellationToken cancellation)
    {
        var size = files.Sum(file => (long)file.Source.Text.Length);
        Files = files;
        Solver = new Solver(BaseSteps + (StepsPerCharacter * size), cancellation);
        callFramesLeft = BaseCallFrames + (size / CharactersPerCallFrame);
        foreach (var file in files)
        {
            topFrames[file] = new Frame(this, file);
        }

        Global = new GlobalObject(this);
        Modules = new ModuleGraph(this, resolver);
    }

    public IReadOnlyList<BoundFile> Files { get; }

    public Solver Solver { get; }

    public GlobalObject Global { get; }

    public ModuleGraph Modules { get; }

    public BuiltinMethods Methods => field ??= new BuiltinMethods(this);

    /// <summary>The frame that stands for every run of the code.</summary>
    public Frame Open(FunctionScope scope) => topFrames[scope.File].For(scope);

    public ExpressionCell At(Node node, FunctionScope scope) => Open(scope).At(node);

    public Cell Of(Variable variable) => Open(variable.Owner).Of(variable);

    public Cell Holding(Value value) => new Cell(this).Add(value);

    public StringValue String(string text) => strings.TryGetValue(text, out var known) ? known : strings[text] = new StringValue(text);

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

        return Math.Max(call.Frame.CallDepth, callee.Frame.CallDepth) < CallDepthLimit && !Solver.IsRationed
            && !call.Arguments.Any(argument => argument.Count > MixtureSize) && callFramesLeft-- > 0;
    }
}
