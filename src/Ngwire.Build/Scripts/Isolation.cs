using Acornima.Ast;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>Edits scripts so that each does in a bundle what it did in a script element of its own.</summary>
internal static class Isolation
{
    private const string UseStrict = "\"use strict\";";

    public static void Apply(IReadOnlyList<Part> parts)
    {
        var declared = new HashSet<string>();
        var taken = parts.SelectMany(part => part.Bound.TopBlock.Variables.Select(variable => variable.Name).Concat(part.Bound.Free.Keys)).ToHashSet();
        foreach (var part in parts)
        {
            var file = part.Bound;
            part.Apply(new EditList([.. Shebang(file), .. Redeclarations(file, declared, taken), .. Ending(file), .. Strictness(file)]));
            declared.UnionWith(file.TopBlock.Variables.Where(variable => variable.Kind != VariableKind.Lexical).Select(variable => variable.Name));
        }
    }

    private static Edit[] Shebang(BoundFile file) => file.Source.Text.StartsWith("#!", StringComparison.Ordinal) ? [Edit.Delete(0, file.Source.Lines.TextOf(0).Length)] : [];

    /// <summary>Without a semicolon, the next script's <c>(</c> would call this one's last value.</summary>
    private static Edit[] Ending(BoundFile file) =>
        file.Tree.Program.Body is [.., var last and not Directive] && file.Source.Text[last.End - 1] != ';' ? [Edit.Insert(last.End, ";")] : [];

    /// <summary>
    /// A function declaration counts from the start of its script. In a bundle, a later file's <c>function config</c> would replace an earlier
    /// one before that is used. So it gets another name, and takes over the shared one where its own file starts.
    /// </summary>
    private static IEnumerable<Edit> Redeclarations(BoundFile file, HashSet<string> declared, HashSet<string> taken)
    {
        var body = file.Tree.Program.Body;
        foreach (var name in body.OfType<FunctionDeclaration>().Select(function => function.Id!).Where(name => declared.Contains(name.Name)))
        {
            var own = Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{name.Name}${number}").First(taken.Add);
            yield return Edit.Insert(body.First(statement => statement is not Directive).Start, $"var {name.Name} = {own}; ");
            yield return new Edit(name.Start, name.End, own);
        }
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
