using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.Flow;

/// <summary>A tree whose names are resolved. It depends on no other file and never changes, so analyses can share it.</summary>
internal sealed class BoundFile
{
    public BoundFile(SyntaxTree tree)
    {
        Tree = tree;
        TopLevel = new FunctionScope(tree.Program, null, null, this);
        TopLevel.This = new Variable("this", VariableKind.This, TopLevel) { Home = tree.Program };
        TopBlock = new BlockScope(null, TopLevel) { This = TopLevel.This };
        new Binder(this).Bind();
        BundledFunctions = Functions.FindAll(BundledModules.MayBeModule);

        Globals = [.. Free.Values];
        var isPlainScript = ImportsAndExports.Count == 0 && !Free.ContainsKey("exports") && !UsesCommonJs();
        foreach (var variable in TopBlock.Variables)
        {
            // Each file has its own of the temporary variables that annotations use, whatever their names.
            variable.IsGlobal = isPlainScript && !variable.Name.StartsWith("_ngwire", StringComparison.Ordinal);
            (variable.IsGlobal ? Globals : null)?.Add(variable);
        }
    }

    public SyntaxTree Tree { get; }

    public SourceText Source => Tree.Source;

    public FunctionScope TopLevel { get; }

    public BlockScope TopBlock { get; }

    public Dictionary<string, Variable> Free { get; } = [];

    public List<Variable> Declared { get; } = [];

    /// <summary>The variables that it shares with other scripts, free or declared.</summary>
    public List<Variable> Globals { get; }

    public List<FunctionScope> Functions { get; } = [];

    public List<Placed<Node>> Classes { get; } = [];

    /// <summary>The <c>this</c> of each class field and static block.</summary>
    public Dictionary<Node, Variable> ThisOfMember { get; } = [];

    public List<Placed<CallExpression>> Calls { get; } = [];

    /// <summary>The object literals with more than one property.</summary>
    public List<Placed<ObjectExpression>> Objects { get; } = [];

    /// <summary>The calls of a plain name.</summary>
    public List<Placed<CallExpression>> NamedCalls { get; } = [];

    /// <summary>The calls that look like those of <c>require</c> or <c>define</c>, under whatever name.</summary>
    public List<Placed<CallExpression>> LoaderCalls { get; } = [];

    /// <summary>The functions that might be a bundle's modules.</summary>
    public List<FunctionScope> BundledFunctions { get; }

    /// <summary>A framework's notes on the file, kept for later analyses.</summary>
    public object? Survey { get; set; }

    public List<Placed<ImportExpression>> DynamicImports { get; } = [];

    public List<Placed<ImportOrExportDeclaration>> ImportsAndExports { get; } = [];

    /// <summary>Statements that are just a string, in a prologue or not.</summary>
    public List<Placed<ExpressionStatement>> StringStatements { get; } = [];

    public ReadOnlySpan<char> TextOf(Node node) => Source.Text.AsSpan(node.Start, node.End - node.Start);

    private bool UsesCommonJs() =>
        (Free.TryGetValue("module", out var module) && module.Reads.Any(read => read.Parent!.StaticKey == "exports"))
        || (Free.TryGetValue("require", out var require)
            && require.Reads.Any(read => read.Scope == TopLevel && read.Parent is CallExpression { Arguments: [StringLiteral] }));
}
