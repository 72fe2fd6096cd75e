using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>Edits scripts so that each does in a bundle what it did in a script element of its own.</summary>
internal static class Isolation
{
    private const string UseStrict = "\"use strict\";";

    public static void Apply(IReadOnlyList<Part> parts, FunctionNames names)
    {
        var declared = new HashSet<string>();
        var taken = parts.SelectMany(part => part.Bound.TopBlock.Variables.Select(variable => variable.Name).Concat(part.Bound.Free.Keys)).ToHashSet();
        var probed = new HashSet<string>();
        var onWindow = new HashSet<string>();
        bool IsMetEarlier(string name) => declared.Contains(name) || probed.Contains(name) || onWindow.Contains(name);

        foreach (var part in parts)
        {
            var file = part.Bound;
            var functions = LateFunctions(file, IsMetEarlier, taken, names);
            var lexicals = LateLexicals(file, name => probed.Contains(name) && !declared.Contains(name));
            part.Apply(new EditList([.. Shebang(file), .. functions, .. lexicals, .. Ending(file), .. Strictness(file)]));
            probed.UnionWith(ProbedGlobals(file));
            onWindow.UnionWith(WindowKeys(file));
            declared.UnionWith(file.TopBlock.Variables.Where(variable => variable.Kind != VariableKind.Lexical).Select(variable => variable.Name));
        }
    }

    private static Edit[] Shebang(BoundFile file) => file.Source.Text.StartsWith("#!", StringComparison.Ordinal) ? [Edit.Delete(0, file.Source.Lines.TextOf(0).Length)] : [];

    /// <summary>Without a semicolon, the next script's <c>(</c> would call this one's last value.</summary>
    private static Edit[] Ending(BoundFile file) =>
        file.Tree.Program.Body is [.., var last and not Directive] && file.Source.Text[last.End - 1] != ';' ? [Edit.Insert(last.End, ";")] : [];

    /// <summary>The globals that a script may look at or set before another has declared them.</summary>
    private static IEnumerable<string> ProbedGlobals(BoundFile file) => file.Free.Values
        .Where(variable => variable.IsWritten || variable.Reads.Any(read => read.Parent is UnaryExpression || RunsWhileLoading(read.Scope)))
        .Select(variable => variable.Name);

    private static IEnumerable<string> WindowKeys(BoundFile file) => file.KeyedParts.OfType<MemberExpression>()
        .Where(member => member.Object.LastName is "window" or "$window" or "self" or "globalThis" or "global" or "root"
            || Reference.VariableOf(member.Object) == file.TopLevel.This)
        .Select(member => member.StaticKey).OfType<string>();

    private static bool RunsWhileLoading(FunctionScope scope)
    {
        while (scope.Outer is not null && scope.Node.ImmediateCall() is not null)
        {
            scope = scope.Outer;
        }

        return scope.Outer is null;
    }

    /// <summary>
    /// A function declaration counts from the start of its script. In a bundle, a later file's <c>function config</c> would be there for
    /// an earlier file, in place of its own or of none. So it gets another name, and takes over the shared one where its own file starts.
    /// </summary>
    private static IEnumerable<Edit> LateFunctions(BoundFile file, Predicate<string> isMetEarlier, HashSet<string> taken,
        FunctionNames names)
    {
        var body = file.Tree.Program.Body;
        foreach (var name in body.OfType<FunctionDeclaration>().Select(function => function.Id!).Where(name => isMetEarlier(name.Name)))
        {
            var own = Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{name.Name}${number}").First(taken.Add);

            // Old browsers refuse to change a function's name.
            var naming = names.AreReadIndirectly || names.MustKeep(Reference.VariableOf(name)!)
                ? $"try {{ Object.defineProperty({own}, \"name\", {{ value: \"{name.Name}\" }}); }} catch (error) {{}} "
                : "";
            yield return Edit.Insert(body.First(statement => statement is not Directive).Start, $"var {name.Name} = {own}; {naming}");
            yield return new Edit(name.Start, name.End, own);
        }
    }

    /// <summary>Before a <c>let</c>, <c>const</c> or <c>class</c>, even <c>typeof</c> throws. A <c>var</c> is undefined.</summary>
    private static IEnumerable<Edit> LateLexicals(BoundFile file, Predicate<string> isMetEarlier)
    {
        var declarations = file.TopBlock.Variables.Where(variable => variable.Kind == VariableKind.Lexical && isMetEarlier(variable.Name))
            .Select(variable => variable.Writes.Select(write => DeclarationOf(write.Node)).First(node => node?.Parent is Program)!);
        foreach (var declaration in declarations.Distinct())
        {
            if (declaration is VariableDeclaration { Kind: var kind })
            {
                var keyword = kind == VariableDeclarationKind.Let ? "let" : "const";
                yield return new Edit(declaration.Start, declaration.Start + keyword.Length, "var");
            }
            else
            {
                yield return Edit.Insert(declaration.Start, $"var {declaration.OwnName!.Name} = ");
                yield return Edit.Insert(declaration.End, ";");
            }
        }
    }

    /// <summary>Null if the name is assigned to there, and not declared.</summary>
    private static Node? DeclarationOf(Node name)
    {
        var node = name.Parent;
        while (node is not (null or Statement or Expression))
        {
            node = node.Parent;
        }

        return node is VariableDeclaration or ClassDeclaration ? node : null;
    }

    /// <summary>
    /// At the top of a bundle, a file's <c>"use strict"</c> would bind all files, and further down none. A function round the file keeps it
    /// in force, but would hide the file's globals. If it has any, each outermost function gets the directive instead.
    /// </summary>
    private static List<Edit> Strictness(BoundFile file)
    {
        var program = file.Tree.Program;
        var directives = program.Body.OfType<Directive>().ToList();
        if (directives.Count == program.Body.Count)
        {
            return directives.ConvertAll(directive => Edit.Delete(directive.Start, directive.End));
        }

        if (!program.Strict)
        {
            return [];
        }

        if (!file.TopBlock.Variables.Any())
        {
            return [Edit.Insert(directives[0].Start, "(function () { "), Edit.Insert(program.Body[^1].End, " }).call(this);")];
        }

        var edits = directives.ConvertAll(directive => Edit.Delete(directive.Start, directive.End));
        var pending = new Stack<Node>([program]);
        while (pending.TryPop(out var node))
        {
            // Only a function with plain parameters may have the directive, and a class is strict by itself.
            if (node is IFunction { Body: FunctionBody body } function && function.Params.All(parameter => parameter is Identifier))
            {
                edits.Add(Edit.Insert(body.Start + 1, UseStrict));
            }
            else if (node is not IClass)
            {
                node.ChildNodes.ToList().ForEach(pending.Push);
            }
        }

        return edits;
    }
}
