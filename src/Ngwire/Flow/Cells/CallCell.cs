using Acornima.Ast;
using Ngwire.JavaScript;

namespace Ngwire.Flow;

/// <summary>The result of a call, of <c>new</c> or of a class decorator. Building it hands the arguments to whatever is called.</summary>
internal sealed class CallCell(Node node, Frame frame) : ExpressionCell(node, frame)
{
    private bool hasLookedForModel;

    public Expression Callee => Node switch
    {
        CallExpression call => call.Callee,
        NewExpression construction => construction.Callee,
        _ => ((Decorator)Node).Expression,
    };

    public Cell Callees => Frame.At(Callee);

    /// <summary>Whether a built-in model stands in for the callee.</summary>
    public bool IsModelled { get; private set; }

    public Invocation Invocation => field ??= Describe();

    private Action<Invocation>? Model
    {
        get
        {
            field ??= hasLookedForModel ? null : Flow.Libraries.ModelOf(Node, Flow.Global);
            hasLookedForModel = true;
            return field;
        }
    }

    /// <summary>A watched value has reached the callee or an argument.</summary>
    public void Receive(Node part)
    {
        Build();
        if (part != Callee && Model is null)
        {
            Callees.Demand();
        }
    }

    protected override void Link()
    {
        if (Flow.Modules.TryLink(this))
        {
            IsModelled = true;
        }
        else if (Model is { } model)
        {
            IsModelled = true;
            model(Invocation);
        }
        else
        {
            Invocation.Run(Callees);
        }
    }

    private Invocation Describe()
    {
        if (Node is Decorator)
        {
            return new Invocation(Node, Frame, Node.Parent is IClass ? [Frame.At(Node.Parent!)] : [], this);
        }

        var arguments = new List<Cell>();
        Cell? rest = null;
        foreach (var argument in Node is CallExpression call ? call.Arguments : ((NewExpression)Node).Arguments)
        {
            if (argument is SpreadElement spread)
            {
                Members.Read(Frame.At(spread.Argument), Keys.Element, into: rest ??= new Cell(Flow));
            }
            else if (rest is not null)
            {
                rest.Include(Frame.At(argument));
            }
            else
            {
                arguments.Add(Frame.At(argument));
            }
        }

        return new Invocation(Node, Frame, arguments, this)
        {
            Rest = rest,
            IsNew = Node is NewExpression || Callee is Super,
            This = Callee is MemberExpression { Object: not Super } member ? Frame.At(member.Object) : null,
        };
    }
}
