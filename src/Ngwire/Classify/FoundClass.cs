using Ngwire.CoffeeScript;

namespace Ngwire.Classify;

/// <summary>A class to register, and what its constructor needs and gives.</summary>
internal sealed class FoundClass
{
    private const string ConstructorName = "constructor";

    public FoundClass(ClassNode node, ClassType type, string app, FoundClass? parent)
    {
        (Node, Type, App, Parent) = (node, type, app, parent);
        Variable = VariableOf(node);
        DeclaredConstructor = node.Members.LastOrDefault(member => member is { Name: ConstructorName, IsStatic: false })?.Node.Value;
        OwnConstructor = FunctionOf(DeclaredConstructor);
        Constructor = DeclaredConstructor is null ? parent?.Constructor : OwnConstructor;
        Returns = DeclaredConstructor is null ? parent?.Returns ?? [] : OwnConstructor is null ? [] : Syntax.ReturnsOf(OwnConstructor);
        Dependencies = FindDependencies();
    }

    public ClassNode Node { get; }

    public ClassType Type { get; }

    /// <summary>The module's name, as code.</summary>
    public string App { get; }

    /// <summary>The classified class that it extends, if it does not extend a type.</summary>
    public FoundClass? Parent { get; }

    /// <summary>What holds the class: its name, or the variable that a class without one is assigned to.</summary>
    public ValueNode? Variable { get; }

    /// <summary>The last segment of its name.</summary>
    public string? Name => Variable is { Properties: [.., AccessNode last] } ? last.Name.Value : Syntax.IdentifierOf(Variable);

    /// <summary>What follows <c>constructor:</c> in the class itself.</summary>
    public CoffeeNode? DeclaredConstructor { get; }

    /// <summary>The function that this is, if the file tells.</summary>
    public CodeNode? OwnConstructor { get; }

    /// <summary>Its own constructor, or the inherited one.</summary>
    public CodeNode? Constructor { get; }

    public IReadOnlyList<ReturnNode> Returns { get; }

    public IReadOnlyList<string> Dependencies { get; }

    /// <summary>Whether the constructor reaches the prototype, which only <c>new</c> provides.</summary>
    public bool UsesOwnMembers()
    {
        List<FoundClass> lineage = [];
        for (var found = this; found is not null; found = found.Parent)
        {
            lineage.Add(found);
        }

        var members = lineage.SelectMany(found => found.Node.Members).Where(member => !member.IsStatic).Select(member => member.Name).ToHashSet();
        var hasMethods = members.Any(name => name != ConstructorName);
        return lineage.Exists(found => found.OwnConstructor?.Body.FindAll<ValueNode>().Exists(IsOwnMember) == true);

        bool IsOwnMember(ValueNode node) => node switch
        {
            { Base: LiteralNode { Value: "this" }, Properties: [AccessNode access, ..] } => members.Contains(access.Name.Value),
            { Base: LiteralNode { Value: "this" } } => hasMethods,
            _ => false,
        } && SeesInstance(node);

        // In a nested class, `this` is another object.
        bool SeesInstance(CoffeeNode node) =>
            Syntax.ClassOf(node) is not { } owner || lineage.Exists(found => Syntax.Contains(owner, found.Node));
    }

    /// <summary>Whether the constructor may return a string, a number or the like, which <c>new</c> would drop.</summary>
    public bool MayReturnPrimitive() => Returns.Any(found => !IsObject(found.Expression, followsNames: true));

    public static ValueNode? VariableOf(ClassNode node) => node.Variable
        ?? (node.Parent is AssignNode { Operator: "=", Variable: ValueNode { ValueText: not (null or "module.exports" or "exports") } target }
            ? target
            : null);

    private bool IsObject(CoffeeNode? node, bool followsNames) => Syntax.WithoutParens(node) switch
    {
        CodeNode or ClassNode or ForNode or CallNode { IsNew: true } or OpNode { Operator: "new" } => true,
        ValueNode { Base: ObjNode or ArrNode or RangeNode or LiteralNode { Kind: LiteralKind.Regex } or LiteralNode { Value: "this" }, Properties: [] } => true,
        AssignNode { Operator: "=", Value: not AssignNode } assign => IsObject(assign.Value, followsNames: false),
        var other => followsNames && Syntax.IdentifierOf(other) is { } name
            && Syntax.ValuesOf(name, Constructor!).ToList() is [_, ..] values && values.TrueForAll(value => IsObject(value, followsNames: false)),
    };

    // constructor: (a) ->        constructor: do -> (a) ->        constructor: build
    private CodeNode? FunctionOf(CoffeeNode? value)
    {
        value = Syntax.WithoutParens(value);
        while (value is CallNode { IsDo: true, Variable: CodeNode maker })
        {
            var result = Syntax.LastStatementOf(maker.Body);
            value = Syntax.WithoutParens(result is ReturnNode returned ? returned.Expression : result);
        }

        return Syntax.IdentifierOf(value) is { } name
            ? Syntax.ValuesOf(name, Node.Tree.Root!).Where(found => Syntax.Contains(found.Scope, value!)).ToList() is [CodeNode only] ? only : null
            : value as CodeNode;
    }

    private IReadOnlyList<string> FindDependencies()
    {
        var inherited = Parent?.Dependencies ?? [];
        if (DeclaredConstructor is null || (OwnConstructor is { Params: [] } && PassesArgumentsOn(OwnConstructor)))
        {
            return inherited;
        }

        // (own, rest...) -> super rest...
        var parameters = OwnConstructor?.MethodParams ?? [];
        return [.. parameters.SelectMany(parameter => parameter.IsSplat && Parent is not null ? inherited : [Syntax.NameOf(parameter) ?? parameter.Name.Text])];
    }

    private static bool PassesArgumentsOn(CodeNode function) =>
        function.FindAll<CallNode>().Exists(call => call is { Variable: null, Args: [SplatNode { Name.ValueText: "arguments" }] });
}
