using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;

namespace Ngwire.Flow;

/// <summary>A function or a class.</summary>
internal sealed class FunctionValue(ExpressionCell birth) : LiteralValue(birth)
{
    private bool returnsWatchedValue;
    private bool isSealed;
    private HashSet<Node>? callers;
    private int callsCounted;
    private bool wasAskedForCallers;

    /// <summary>Null for a class without a constructor.</summary>
    public FunctionScope? Scope { get; } = birth.Node.Signature is { } signature ? FunctionScope.Of(signature) : null;

    public override bool NeedsAllHolders => true;

    public override bool IsCallable => true;

    public Frame? Open => field ??= Scope is null ? null : new Frame(this, call: null);

    public InstanceValue Instance => field ??= new InstanceValue(this);

    /// <summary>Its known calls. The original has those of its copies too.</summary>
    public Feed<Invocation> Calls => field ??= new();

    /// <summary>The object that a class member belongs to.</summary>
    public static ObjectValue OwnerOf(Node member, Frame frame)
    {
        var type = frame.Function(member.Parent!.Parent!);
        return member is StaticBlock or ClassProperty { Static: true } ? type : type.Instance;
    }

    public IEnumerable<ClassProperty> ClassMembers(bool isStatic) =>
        Node is IClass type ? type.Body.Body.OfType<ClassProperty>().Where(member => member.Static == isStatic) : [];

    /// <summary>Runs it once with these arguments, and ignores whatever else seems to call it.</summary>
    public void CallOnly(Invocation call)
    {
        Call(call);
        isSealed = true;
    }

    public override void Call(Invocation call)
    {
        if (((FunctionValue)Original).isSealed)
        {
            return;
        }

        if (call.IsNew || Node is IClass)
        {
            call.Result.Add(Instance);
        }

        if (Scope is null)
        {
            PassToBaseConstructor(call);
            return;
        }

        if (ObjectHelpers.TryCopyLike(Scope, call))
        {
            return;
        }

        Calls.Add(call);
        (Original == this ? null : (FunctionValue)Original)?.Calls.Add(call);
        BuildInputs(((FunctionValue)Original).Open!, call);
        if (SharesFrameWith(call))
        {
            BuildInputs(Open!, call);
            call.Result.Include(Open!.Returns);
        }
        else if (!DependsOnCall)
        {
            call.Result.WhenDemanded(() => call.Result.Include(Open!.Returns));
        }
        else if (Scope.Returned.Count > 0)
        {
            call.Result.WhenDemanded(() => LinkResult(call));
        }
    }

    private void LinkResult(Invocation call)
    {
        if (Flow.TryTakeCallFrame(call, this))
        {
            call.Result.Include(new Frame(this, call).Returns);
        }
        else if (call.Frame.Scope == Scope || !((FunctionValue)Original).IsPopular())
        {
            call.Result.Include(Open!.Returns);
        }
        else
        {
            // What all callers of a popular helper give it says nothing about this one, so the result stays unknown.
            var gap = GapLog.Reached(FlowLimits.CallFrames, call.Place);
            call.LetGo(gap);
            Flow.Gaps.Record(gap, lost: Open!.Returns);
        }
    }

    private bool IsPopular()
    {
        for (callers ??= []; callsCounted < Calls.Count && callers.Count < FlowLimits.PopularCallers; callsCounted++)
        {
            callers.Add(Calls[callsCounted].Site);
        }

        return callers.Count == FlowLimits.PopularCallers;
    }

    public void FindCallers()
    {
        if (!((FunctionValue)Original).isSealed && !(wasAskedForCallers && IsWatched))
        {
            (wasAskedForCallers ? null : Flow.Gaps.AskedForCallers)?.Add(this);
            wasAskedForCallers = true;
            Original.Search();
            Search();
        }
    }

    public void NoteWatchedResult()
    {
        if (returnsWatchedValue)
        {
            return;
        }

        returnsWatchedValue = true;
        FindCallers();
        Calls.Each(call =>
        {
            if (!SharesFrameWith(call))
            {
                call.Result.Demand();
            }
        });
        if (Node.Parent is IProperty { Kind: PropertyKind.Get } getter)
        {
            var owner = getter is ClassProperty member ? OwnerOf(member, Frame) : Frame.At(Node.Parent!.Parent!).Created;
            owner.Property(Node.Parent!.StaticKey ?? Keys.Unknown).Build();
        }
    }

    public override bool LinkProperty(PropertyCell property)
    {
        if (property.Key == "prototype")
        {
            property.Add(Instance);
        }

        return LinkMembers(property, isStatic: true) || Flow.Methods.LinkFunctionMethod(property);
    }

    /// <summary>True if the class defines the key.</summary>
    public bool LinkMembers(PropertyCell property, bool isStatic)
    {
        var isDefined = false;
        foreach (var part in Node is IClass type ? type.Body.Body : default)
        {
            if (part is ClassProperty member && member.Static == isStatic && (member.StaticKey ?? Keys.Unknown) == property.Key)
            {
                LinkDefinition(member, property);
                isDefined |= member.Value is not null;
            }
        }

        return isDefined;
    }

    public void NoteMethods(ObjectValue owner, bool isStatic)
    {
        foreach (var member in Node is IClass type ? type.Body.Body : default)
        {
            if (member is StaticBlock or ClassProperty { Static: true } == isStatic)
            {
                owner.NoteMethod((member as ClassProperty)?.Value, Frame);
                BuildIfRead(Frame, Frame.File.ThisOfMember.GetValueOrDefault(member));
            }
        }
    }

    protected override IEnumerable<string> DeclaredKeys() =>
        ClassMembers(isStatic: true).Select(member => member.StaticKey ?? Keys.Unknown);

    protected override bool IsEnumerable(string key) => key is not ("prototype" or "call" or "apply" or "bind");

    protected override bool IsAlwaysWorthReading(string? key) => key is "call" or "apply" or "bind";

    public override void LinkBases(Cell bases) =>
        bases.Include(Node is IClass { SuperClass: { } parent } ? Frame.At(parent) : null);

    protected override void StartWatching()
    {
        base.StartWatching();
        NoteMethods(this, isStatic: true);
        foreach (var decorator in Node is IClass type ? type.Decorators : default)
        {
            ((CallCell)Frame.At(decorator)).Receive(Node);
        }
    }

    /// <summary>Lets watched arguments in.</summary>
    private static void BuildInputs(Frame open, Invocation call)
    {
        foreach (var parameter in ((IFunction)open.Scope.Node).Params)
        {
            open.Target(parameter).Build();
        }

        BuildIfRead(open, open.Scope.Arguments);
        BuildIfRead(open, call.SetsThis ? open.Scope.This : null);
    }

    private static void BuildIfRead(Frame frame, Variable? variable)
    {
        if (variable is { IsRead: true })
        {
            frame.Of(variable).Build();
        }
    }

    /// <summary>Whether a frame for each call is worth its cost.</summary>
    private bool DependsOnCall => Scope!.Size < FlowLimits.HelperSize
        && (((IFunction)Scope.Node).Params.Count > 0 || Scope.Arguments is not null || Scope.This is { IsRead: true });

    private bool SharesFrameWith(Invocation call) => call.IsNew || call.SharesFrame || Node.ImmediateCall() == call.Site;

    private void PassToBaseConstructor(Invocation call)
    {
        // A class that seems to extend itself would pass the call round for ever.
        if (Node is IClass { SuperClass: { } parent } && !Calls.ToArray().Any(known => known.Arguments == call.Arguments))
        {
            Calls.Add(call);
            var passed = new Invocation(call.Site, call.Frame, call.Arguments, new Cell(Flow)) { Rest = call.Rest, IsNew = true };
            Flow.Solver.Schedule(() => passed.Run(Frame.At(parent).Demand()));
        }
    }
}
