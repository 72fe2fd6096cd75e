using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.Syntax;

/// <summary>A tree whose names are resolved. It depends on no other file and never changes, so analyses can share it.</summary>
internal sealed class BoundFile : Inventory
{
    public BoundFile(SyntaxTree tree)
    {
        Tree = tree;
        TopLevel = new FunctionScope(tree.Program);
        TopLevel.This = new Variable("this", VariableKind.This, TopLevel) { Home = tree.Program };
        TopBlock = new BlockScope(null, TopLevel) { This = TopLevel.This };
        Binder.Bind(this);
        TopLevel.SettleIn(this);
        Functions.ForEach(function => function.SettleIn(this));
        for (var i = Functions.Count - 1; i >= 0; i--)
        {
            Functions[i].Outer!.Size += Functions[i].Size;
        }

        BundledFunctions = Functions.FindAll(LoaderSyntax.MayBeBundledModule);

        Globals = [.. Free.Values];
        var isPlainScript = !Source.IsModule && ImportsAndExports.Count == 0 && !Free.ContainsKey("exports") && !UsesCommonJs();
        foreach (var variable in TopBlock.Variables)
        {
            variable.IsGlobal = isPlainScript;
            (variable.IsGlobal ? Globals : null)?.Add(variable);
        }
    }

    public SyntaxTree Tree { get; }

    public SourceText Source => Tree.Source;

    public FunctionScope TopLevel { get; }

    public BlockScope TopBlock { get; }

    public Dictionary<string, Variable> Free { get; } = [];

    /// <summary>The variables that it shares with other scripts, free or declared.</summary>
    public List<Variable> Globals { get; }

    /// <summary>The functions that might be a bundle's modules.</summary>
    public List<FunctionScope> BundledFunctions { get; }

    public ReadOnlySpan<char> TextOf(Node node) => Source.Text.AsSpan(node.Start, node.End - node.Start);

    private bool UsesCommonJs() =>
        (Free.TryGetValue("module", out var module) && module.Reads.Any(read => read.Parent!.StaticKey == "exports"))
        || (Free.TryGetValue("require", out var require)
            && require.Reads.Any(read => read.Scope == TopLevel && read.Parent is CallExpression { Arguments: [StringLiteral] }));
}
