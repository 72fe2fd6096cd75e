using Ngwire.CoffeeScript;

namespace Ngwire.Classify;

/// <summary>Finds the classes that extend a type, or a class of the same file that does.</summary>
internal sealed class ClassFinder(CoffeeTree tree, ClassifyOptions options, Findings findings)
{
    private readonly string prefix = options.Prefix is "" or [.., '.'] ? options.Prefix : options.Prefix + ".";

    // Every named class so far, by its path. One that is not classified hides an earlier one that is.
    private readonly Dictionary<string, List<(CoffeeNode Scope, FoundClass? Found)>> declared = [];
    private bool? bindsComponent;

    public List<FoundClass> Find()
    {
        List<FoundClass> classes = [];
        foreach (var node in tree.Root!.FindAll<ClassNode>())
        {
            var found = Classify(node);
            if (found is not null)
            {
                classes.Add(found);
            }

            if (FoundClass.VariableOf(node)?.ValueText is { } path)
            {
                declared.TryAdd(path, []);
                declared[path].Add((node.Scope, found));
            }
        }

        return classes;
    }

    private FoundClass? Classify(ClassNode node)
    {
        var call = node.Extends is CallNode { IsNew: false, IsDo: false } called ? called : null;
        var type = TypeOf((call?.Variable ?? node.Extends)?.ValueText);
        var found = type is not null ? new FoundClass(node, type, AppOf(call), null)
            : ParentOf(node) is { } parent && parent.Type != ClassType.App ? new FoundClass(node, parent.Type, parent.App, parent)
            : null;
        if (found is { Name: null, Type.Naming: not null })
        {
            if (type is not null)
            {
                findings.Unnamed(found);
            }

            return null;
        }

        return found;
    }

    private ClassType? TypeOf(string? path)
    {
        var type = path?.StartsWith(prefix, StringComparison.Ordinal) == true
            ? ClassType.All.FirstOrDefault(type => path.AsSpan(prefix.Length).SequenceEqual(type.Word))
            : null;

        // Other libraries have a Component too. A file that uses theirs has to get it from somewhere.
        return path == "Component" && (bindsComponent ??= tree.Nodes.Exists(node => Binds(node, path))) ? null : type;
    }

    private static bool Binds(CoffeeNode node, string name) => node switch
    {
        ModuleSpecifierNode or ParamNode => node.NameText == name,
        ClassNode declaration => declaration.NameText == name && declaration.SuperClass != name,
        ValueNode { Key: "variable", Parent: AssignNode { OperatorToken: null } } or ObjNode { Parent: ParamNode } =>
            node.DescendantsAndSelf().Any(part => Syntax.IdentifierOf(part) == name),
        _ => false,
    };

    private FoundClass? ParentOf(ClassNode node) =>
        node.SuperClass is { } path && declared.TryGetValue(path, out var candidates)
            ? candidates.FindLast(candidate => Syntax.Contains(candidate.Scope, node)).Found
            : null;

    /// <summary>The module's name as code. It is copied, and never evaluated.</summary>
    private string AppOf(CallNode? call)
    {
        switch (call?.Args)
        {
            case null or []:
                return Syntax.Quote(options.AppName);
            case [ValueNode { Base: LiteralNode { Kind: LiteralKind.Quoted, Value: var quoted }, Properties: [] }] when !quoted.Contains('\n'):
                return quoted.AsSpan(1..^1).ContainsAny("'\"\\") ? quoted : $"'{quoted[1..^1]}'";
            case [ValueNode { Base: LiteralNode { Kind: LiteralKind.Identifier or LiteralKind.Keyword }, ValueText: { } path }]:
                return path;
            default:
                findings.BadAppName(call.Args[0]);
                return "";
        }
    }
}
