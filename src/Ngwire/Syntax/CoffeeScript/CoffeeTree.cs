using System.Diagnostics.CodeAnalysis;
using Ngwire.CoffeeScript.Lexing;
using Ngwire.CoffeeScript.Parsing;
using Ngwire.JavaScript;
using Ngwire.Text;

namespace Ngwire.CoffeeScript;

/// <summary>A parsed CoffeeScript file. It never changes, so any thread may walk it.</summary>
public sealed class CoffeeTree
{
    private const int CharactersPerNode = 5;

    private CoffeeTree(SourceText source, BlockNode? root, Diagnostic? error)
    {
        Source = source;
        Root = root;
        Error = error;
        if (root is not null)
        {
            Link(root);
        }
    }

    /// <summary>Whether the file could be read. If so it has a <see cref="Root"/>, and if not an <see cref="Error"/>.</summary>
    [MemberNotNullWhen(true, nameof(Root))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Succeeded => Root is not null;

    /// <summary>The file's statements.</summary>
    public BlockNode? Root { get; }

    /// <summary>Why the file cannot be read.</summary>
    public Diagnostic? Error { get; }

    /// <summary>The values that <see cref="CoffeeNode.Type"/> can have.</summary>
    internal static IReadOnlyList<string> NodeTypes { get; } =
    [
        "Access", "Arr", "Assign", "Block", "Bool", "Call", "Class", "Code", "Comment", "Elision", "Existence", "Expansion",
        "ExportDeclaration", "Extends", "For", "If", "ImportDeclaration", "In", "Index", "JSXAttribute", "JSXElement", "Literal",
        "ModuleSpecifier", "Null", "Obj", "Op", "Param", "Parens", "Range", "Return", "Slice", "Splat", "Switch", "SwitchWhen", "Throw",
        "Try", "Undefined", "Value", "While",
    ];

    internal SourceText Source { get; }

    /// <summary>Every node, each before its children, so that a subtree is a run of this list.</summary>
    internal List<CoffeeNode> Nodes { get; } = [];

    /// <summary>Reads CoffeeScript 1 or 2. A path that ends in <c>.litcoffee</c> or <c>.coffee.md</c> is a literate file.</summary>
    public static CoffeeTree Parse(SourceFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        var source = new SourceText(file.Path, file.Text);
        return FileGuard.Run(file.Path, () => Read(source), error => new CoffeeTree(source, null, error));
    }

    private static CoffeeTree Read(SourceText source)
    {
        var code = Literate.Applies(source.Path) ? Literate.WithoutProse(source.Text) : source.Text;
        try
        {
            return new CoffeeTree(source, ParseEitherDialect(code), null);
        }
        catch (CoffeeSyntaxException error)
        {
            return new CoffeeTree(source, null, SourceSyntaxException.At(source, error.Offset, error.Message).Diagnostic);
        }
        catch (InsufficientExecutionStackException)
        {
            return new CoffeeTree(source, null, SourceSyntaxException.TooDeep(source).Diagnostic);
        }
    }

    private static BlockNode ParseEitherDialect(string code)
    {
        try
        {
            using var lexer = new Lexer(code, Dialect.One);
            return Parser.Parse(code, lexer);
        }
        catch (CoffeeSyntaxException first)
        {
            using var lexer = new Lexer(code, Dialect.Two);
            try
            {
                return Parser.Parse(code, lexer);
            }
            catch (CoffeeSyntaxException second) when (second.Offset < first.Offset && !lexer.HasSeenJsx)
            {
                throw first;
            }
        }
    }

    private void Link(BlockNode root)
    {
        var waiting = new ChildList();
        Nodes.Capacity = Source.Text.Length / CharactersPerNode;
        root.Scope = root;
        for (CoffeeNode? node = root; node is not null; node = waiting.Pop())
        {
            (node.Tree, node.Id) = (this, Nodes.Count);
            Nodes.Add(node);
            waiting.PushChildrenOf(node);
        }

        for (var id = Nodes.Count - 1; id > 0; id--)
        {
            Nodes[id].Parent!.DescendantCount += Nodes[id].DescendantCount + 1;
        }
    }
}
