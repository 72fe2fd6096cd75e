using System.Text.RegularExpressions;
using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;

namespace Ngwire.Build;

/// <summary>
/// Steps through the code that runs while scripts load, into each function that is plainly called. The model cannot tell this: it
/// knows neither the order of statements, nor which caller gave a helper which name.
/// </summary>
internal sealed partial class LoadingWalk
{
    private const int DepthLimit = 500;
    private const int BaseSteps = 100_000;
    private const int StepsPerNode = 4;

    private readonly ILookup<Node, SiteCall> sites;
    private readonly ILookup<Node, string?> moduleNames;
    private readonly HashSet<Node> reachedDefinitions = [];
    private readonly HashSet<IFunction> running = [];

    private Loading loading = new();
    private BoundFile script = null!;
    private Known? self;
    private Known? result;

    // While another script's function runs: the call in this script that led there.
    private Node? wayOut;
    private bool isInBranch;
    private bool mayHaveReturned;
    private int depth;
    private long stepsLeft;

    private LoadingWalk(AppModel model)
    {
        sites = model.Sites.ToLookup(site => site.Place.Node);
        moduleNames = model.Modules.Definitions.Select(module => (module.Place, module.Name))
            .Concat(model.Modules.Lookups.Select(lookup => (lookup.Place, Name: (string?)lookup.Name)))
            .ToLookup(module => module.Place.Node, module => module.Name);
    }

    [GeneratedRegex(@"typeof\W*(?:module|exports|define|require)\b")]
    private static partial Regex LoaderTest { get; }

    private bool IsCertain => !isInBranch && !mayHaveReturned;

    public static Dictionary<BoundFile, Loading> Of(IReadOnlyList<BoundFile> scripts, AppModel model)
    {
        // The first round only learns what the globals hold, because a script may call a function of a later one.
        var walk = new LoadingWalk(model);
        _ = scripts.Select(walk.Load).ToList();
        var loadings = scripts.ToDictionary(script => script, walk.Load);
        foreach (var module in model.Modules.Definitions.Where(module => !walk.reachedDefinitions.Contains(module.Place.Node)))
        {
            if (module.Name is not null && loadings.TryGetValue(module.Place.File, out var holder))
            {
                holder.Provides.Add(new Shared(SharedKind.Module, module.Name));
            }
        }

        return loadings;
    }

    private Loading Load(BoundFile file)
    {
        (script, loading, self, mayHaveReturned) = (file, new Loading(), Window, false);
        stepsLeft = BaseSteps + ((long)StepsPerNode * file.TopLevel.Size);
        loading.Provides.UnionWith(file.TopBlock.Variables.Select(variable => new Shared(SharedKind.Declaration, variable.Name)));
        if (LibraryFiles.HoldsAngular(file))
        {
            loading.Provides.UnionWith([Loading.Angular, Loading.Angular with { Kind = SharedKind.Declaration }]);
        }

        Run(file.Tree.Program);
        return loading;
    }

    private Known? Run(Node? node)
    {
        if (node is null || depth == DepthLimit)
        {
            return null;
        }

        (depth, stepsLeft) = (depth + 1, stepsLeft - 1);
        var value = node is Expression expression ? Evaluate(expression) : null;
        if (node is not Expression)
        {
            Execute(node);
        }

        depth--;
        return value;
    }

    private Known? RunInBranch(Node? node)
    {
        var outer = isInBranch;
        isInBranch = true;
        var value = Run(node);
        isInBranch = outer;
        return value;
    }

    private void RunChildren(Node node, bool inBranch = false)
    {
        foreach (var child in node.ChildNodes)
        {
            _ = inBranch ? RunInBranch(child) : Run(child);
        }
    }

    private void Execute(Node node)
    {
        switch (node)
        {
            case Program or BlockStatement:
                foreach (var function in node.ChildNodes.OfType<FunctionDeclaration>())
                {
                    Assign(function.Id, Known.Of(function));
                }

                RunChildren(node);
                break;
            case VariableDeclarator { Init: not null } declarator:
                Assign(declarator.Id, Run(declarator.Init));
                break;
            case ClassDeclaration type:
                Assign(type.Id, DefineClass(type));
                break;
            case ReturnStatement exit:
                result = Run(exit.Argument) ?? result;
                mayHaveReturned = true;
                break;
            case IfStatement choice:
                Choose(choice.Test, choice.Consequent, choice.Alternate);
                break;
            case ForInStatement or ForOfStatement:
                Run((node as ForInStatement)?.Right ?? ((ForOfStatement)node).Right);
                RunInBranch(node.ChildNodes.Last());
                break;
            case ForStatement or WhileStatement or DoWhileStatement or SwitchStatement or TryStatement or WithStatement:
                RunChildren(node, inBranch: true);
                break;
            case not (IFunction or VariableDeclarator):
                RunChildren(node);
                break;
        }
    }

    private Known? Evaluate(Expression node)
    {
        switch (node)
        {
            case { StringValue: { } text }:
                return new Known { Text = text };
            case Identifier name:
                return Read(name);
            case ThisExpression:
                return self;
            case IFunction function:
                return Known.Of(function);
            case IClass type:
                return DefineClass(type);
            case MemberExpression member:
                return Read(member, Run(member.Object));
            case CallExpression call:
                return Call(call);
            case NewExpression creation:
                var constructor = Use(Run(creation.Callee), creation);
                Enter(constructor?.Function, receiver: null, [.. creation.Arguments.Select(Run)], creation);
                return null;
            case AssignmentExpression assignment:
                // After a branch, a variable may hold either string.
                var value = Run(assignment.Right);
                var isPlain = assignment.Operator == Operator.Assignment && (IsCertain || value?.Text is null);
                return Assign(assignment.Left, isPlain || value?.Members is not null ? value : null);
            case ObjectExpression literal:
                return Create(literal);
            case ArrayExpression list:
                return new Known { Items = [.. list.Elements.Select(Run)] };
            case ConditionalExpression choice:
                return Choose(choice.Test, choice.Consequent, choice.Alternate);
            case LogicalExpression either:
                return Known.Either(Run(either.Left), RunInBranch(either.Right));
            case BinaryExpression { Operator: Operator.Addition } sum:
                return (Run(sum.Left)?.Text, Run(sum.Right)?.Text) is ({ } left, { } right) && left.Length + right.Length < LongestName
                    ? new Known { Text = left + right }
                    : null;
            case SequenceExpression or ChainExpression:
                return node.ChildNodes.Select(Run).ToList()[^1];
            default:
                RunChildren(node);
                return null;
        }
    }

    /// <summary>A page has no module loader, so the last branch of a UMD wrapper is sure to run.</summary>
    private Known? Choose(Node test, Node consequent, Node? alternate)
    {
        Run(test);
        var hadReturned = mayHaveReturned;
        var first = RunInBranch(consequent);
        if (!LoaderTest.IsMatch(FunctionScope.Around(consequent).File.TextOf(test)))
        {
            return Known.Either(first, RunInBranch(alternate));
        }

        mayHaveReturned = hadReturned;
        return Run(alternate);
    }

    private Known Create(ObjectExpression literal)
    {
        Dictionary<string, Known?> members = [];
        foreach (var part in literal.Properties)
        {
            var value = Run((part as ObjectProperty)?.Value ?? part);
            if (part.StaticKey is { } key)
            {
                members[key] = value;
            }
        }

        return new Known { Members = members };
    }

    private Known DefineClass(IClass type)
    {
        Use(Run(type.SuperClass), (Node)type);
        var statics = type.Body.Body.OfType<ClassProperty>().Where(member => member is { Static: true, StaticKey: not null });
        return new Known { Members = statics.DistinctBy(member => member.StaticKey).ToDictionary(member => member.StaticKey!, Value) };

        Known? Value(ClassProperty member) => Run(member.Value);
    }

    private void Need(SharedKind kind, string name, Node at)
    {
        if (IsCertain && !loading.Provides.Contains(new Shared(kind, name)))
        {
            loading.Needs.TryAdd(new Shared(kind, name), wayOut ?? at);
        }
    }
}
