namespace Ngwire.CoffeeScript;

/// <summary>A class.</summary>
public sealed class ClassNode : CoffeeNode
{
    internal ClassNode(ValueNode? variable, CoffeeNode? extends, BlockNode body)
    {
        Variable = variable;
        Extends = extends;
        Body = body;
    }

    /// <inheritdoc/>
    public override string Type => "Class";

    /// <summary>Its name, which may be a path.</summary>
    public ValueNode? Variable { get; }

    /// <summary>What follows <c>extends</c>. Its key is <c>parent</c>.</summary>
    public CoffeeNode? Extends { get; }

    /// <summary>Its statements. Each run of members is one object.</summary>
    public BlockNode Body { get; }

    /// <inheritdoc/>
    public override string? NameText => Variable?.ValueText;

    /// <summary>The name of the class that it extends, if that is a plain path.</summary>
    public string? SuperClass => Extends?.ValueText;

    /// <summary>Its static and instance members, the constructor among them, in source order.</summary>
    public IReadOnlyList<ClassMember> Members => field ??=
    [
        .. Body.Expressions.SelectMany(statement => statement is ValueNode { Base: ObjNode run } ? run.Properties : [statement])
            .OfType<AssignNode>().Select(MemberOf).OfType<ClassMember>(),
    ];

    internal override void ListChildren(ChildList children) => children.Add("variable", Variable).Add("parent", Extends).Add("body", Body);

    private ClassMember? MemberOf(AssignNode assign) => assign.Variable switch
    {
        // name: value
        ValueNode { Base: LiteralNode key, Properties: [] } when assign.Operator == ":" =>
            new(key.Kind == LiteralKind.Quoted ? key.Value.Trim(key.Value[0]) : key.Value, isStatic: false, assign),

        // @name: value, @name = value
        ValueNode { Base: LiteralNode owner, Properties: [AccessNode member] } when IsSelf(owner) =>
            new(member.Name.Value, isStatic: true, assign),

        // @::name = value
        ValueNode { Base: LiteralNode owner, Properties: [AccessNode { Name.Value: "prototype" }, AccessNode member] } when IsSelf(owner) =>
            new(member.Name.Value, isStatic: false, assign),
        _ => null,
    };

    private bool IsSelf(LiteralNode owner) => owner.Value == "this" || owner.Value == NameText;
}

/// <summary>A member of a class.</summary>
public sealed class ClassMember
{
    internal ClassMember(string name, bool isStatic, AssignNode node)
    {
        Name = name;
        IsStatic = isStatic;
        Node = node;
    }

    /// <summary>Its name, without <c>@</c> or quotes.</summary>
    public string Name { get; }

    /// <summary>Whether it belongs to the class itself.</summary>
    public bool IsStatic { get; }

    /// <summary>Its definition. <see cref="CoffeeNode.MethodParams"/> gives a method's parameters.</summary>
    public AssignNode Node { get; }

    /// <summary>Whether its value is a function literal.</summary>
    public bool IsMethod => Node.Value is CodeNode;
}
