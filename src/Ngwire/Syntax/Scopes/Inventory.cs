using Acornima.Ast;

namespace Ngwire.Syntax;

/// <summary>What the binder lists on its way through some code, so that no later pass has to walk the tree.</summary>
internal class Inventory
{
    public List<Variable> Declared { get; } = [];

    /// <summary>Each before those inside it.</summary>
    public List<FunctionScope> Functions { get; } = [];

    public List<Placed<Node>> Classes { get; } = [];

    /// <summary>The <c>this</c> of each class field and static block.</summary>
    public Dictionary<Node, Variable> ThisOfMember { get; } = [];

    public List<Placed<CallExpression>> Calls { get; } = [];

    /// <summary>The object literals with more than one property.</summary>
    public List<Placed<ObjectExpression>> Objects { get; } = [];

    /// <summary>The member expressions, and the properties of patterns.</summary>
    public List<Node> KeyedParts { get; } = [];

    /// <summary>The calls of a plain name.</summary>
    public List<Placed<CallExpression>> NamedCalls { get; } = [];

    /// <summary>The calls that look like those of <c>require</c> or <c>define</c>, under whatever name.</summary>
    public List<Placed<CallExpression>> LoaderCalls { get; } = [];

    public List<Placed<ImportExpression>> DynamicImports { get; } = [];

    public List<Placed<ImportOrExportDeclaration>> ImportsAndExports { get; } = [];

    /// <summary>Statements that are just a string, in a prologue or not.</summary>
    public List<Placed<ExpressionStatement>> StringStatements { get; } = [];

    public void Append(Inventory other)
    {
        Declared.AddRange(other.Declared);
        Functions.AddRange(other.Functions);
        Classes.AddRange(other.Classes);
        Calls.AddRange(other.Calls);
        Objects.AddRange(other.Objects);
        KeyedParts.AddRange(other.KeyedParts);
        NamedCalls.AddRange(other.NamedCalls);
        LoaderCalls.AddRange(other.LoaderCalls);
        DynamicImports.AddRange(other.DynamicImports);
        ImportsAndExports.AddRange(other.ImportsAndExports);
        StringStatements.AddRange(other.StringStatements);
        foreach (var (member, self) in other.ThisOfMember)
        {
            ThisOfMember[member] = self;
        }
    }
}
