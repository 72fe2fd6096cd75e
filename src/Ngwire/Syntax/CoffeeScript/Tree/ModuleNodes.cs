namespace Ngwire.CoffeeScript;

/// <summary><c>import</c></summary>
public sealed class ImportDeclarationNode : CoffeeNode
{
    internal ImportDeclarationNode(IReadOnlyList<ModuleSpecifierNode> specifiers, LiteralNode source, ObjNode? assertions)
    {
        Specifiers = specifiers;
        Source = source;
        Assertions = assertions;
    }

    /// <inheritdoc/>
    public override string Type => "ImportDeclaration";

    /// <summary>What is imported. A default import has the original <c>default</c>.</summary>
    public IReadOnlyList<ModuleSpecifierNode> Specifiers { get; }

    /// <summary>The module's name.</summary>
    public LiteralNode Source { get; }

    /// <summary>What follows <c>assert</c>.</summary>
    public ObjNode? Assertions { get; }

    internal override void ListChildren(ChildList children) =>
        children.Add("specifiers", Specifiers).Add("source", Source).Add("assertions", Assertions);
}

/// <summary><c>export</c></summary>
public sealed class ExportDeclarationNode : CoffeeNode
{
    internal ExportDeclarationNode(
        CoffeeNode? clause, IReadOnlyList<ModuleSpecifierNode> specifiers, LiteralNode? source, ObjNode? assertions)
    {
        Clause = clause;
        Specifiers = specifiers;
        Source = source;
        Assertions = assertions;
    }

    /// <inheritdoc/>
    public override string Type => "ExportDeclaration";

    /// <summary>The exported class, assignment or default value.</summary>
    public CoffeeNode? Clause { get; }

    /// <summary>The names in braces, or <c>*</c>.</summary>
    public IReadOnlyList<ModuleSpecifierNode> Specifiers { get; }

    /// <summary>The module after <c>from</c>.</summary>
    public LiteralNode? Source { get; }

    /// <summary>What follows <c>assert</c>.</summary>
    public ObjNode? Assertions { get; }

    /// <summary>Whether it is <c>export default</c>.</summary>
    public bool IsDefault { get; internal init; }

    internal override void ListChildren(ChildList children) =>
        children.Add("clause", Clause).Add("specifiers", Specifiers).Add("source", Source).Add("assertions", Assertions);
}

/// <summary><c>original as alias</c></summary>
public sealed class ModuleSpecifierNode : CoffeeNode
{
    internal ModuleSpecifierNode(LiteralNode original, LiteralNode? alias)
    {
        Original = original;
        Alias = alias;
    }

    /// <inheritdoc/>
    public override string Type => "ModuleSpecifier";

    /// <summary>A name, <c>default</c> or <c>*</c>.</summary>
    public LiteralNode Original { get; }

    /// <summary>The new name.</summary>
    public LiteralNode? Alias { get; }

    /// <inheritdoc/>
    public override string NameText => (Alias ?? Original).Value;

    internal override void ListChildren(ChildList children) => children.Add("original", Original).Add("alias", Alias);
}
