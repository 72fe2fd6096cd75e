using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Syntax;
using Ngwire.Text;

namespace Ngwire.Build;

/// <summary>Gives local variables short names. Top-level names stay, because other scripts see them.</summary>
internal static class ShortNames
{
    private const string Letters = "etnrioasulcdfphmgvybwxkjqzETNRIOASULCDFPHMGVYBWXKJQZ$_";

    private static readonly string[] ShortKeywords = ["do", "if", "in", "for", "let", "new", "try", "var"];

    public static List<Edit> In(BoundFile file, Outline outline, FunctionNames functionNames)
    {
        // Both look names up at run time.
        if (file.Free.ContainsKey("eval") || outline.Marks.Exists(mark => mark.Type == NodeType.WithStatement))
        {
            return [];
        }

        var kept = NamesOfTwoMeanings(file, outline).ToHashSet();
        var locals = outline.Locals.Where(local => !kept.Contains(local.Key.Name) && !functionNames.MustKeep(local.Key)).ToDictionary();
        var staying = outline.Locals.Keys.Except(locals.Keys).Concat(file.TopBlock.Variables).Select(variable => variable.Name);
        var names = Choose(locals, [.. ShortKeywords, .. kept, .. staying, .. file.Free.Keys]);
        return [.. locals.SelectMany(local => local.Value.Select(mention => Rename(mention, names[local.Key])))];
    }

    /// <summary>A function in a block may also be a variable of the code around it, and <c>catch (e) { var e = 1; }</c> sets the parameter.</summary>
    private static IEnumerable<string> NamesOfTwoMeanings(BoundFile file, Outline outline) =>
        file.Functions.Select(scope => scope.Node).OfType<FunctionDeclaration>()
            .Where(function => function.Parent is not (FunctionBody or Program)).Select(function => function.Id!.Name)
            .Concat(outline.Locals.Keys.SelectMany(variable => variable.Writes).Where(write => write.Variable.Kind == VariableKind.Var)
                .Where(write => write.Block.Find(write.Variable.Name) != write.Variable).Select(write => write.Variable.Name));

    /// <summary>A function may reuse every outer name that it does not need. Parameters come first, so that signatures repeat and compress.</summary>
    private static Dictionary<Variable, string> Choose(Dictionary<Variable, List<Identifier>> locals, HashSet<string> reserved)
    {
        var captures = CapturesOf(locals);
        var names = new Dictionary<Variable, string>();
        foreach (var own in locals.Keys.GroupBy(variable => variable.Owner).OrderBy(group => group.Key.Depth))
        {
            var needed = (captures.GetValueOrDefault(own.Key) ?? []).Select(variable => names[variable]).ToHashSet();

            // Safari 9 refuses a strict function that has the name of one of its parameters.
            if (Reference.VariableOf(own.Key.Node.OwnName) is { } function && names.TryGetValue(function, out var functionName))
            {
                needed.Add(functionName);
            }

            var free = Enumerable.Range(0, int.MaxValue).Select(NameAt).Where(name => !needed.Contains(name) && !reserved.Contains(name));
            foreach (var (variable, name) in own.OrderByDescending(variable => variable.Kind == VariableKind.Parameter ? int.MaxValue : locals[variable].Count).Zip(free))
            {
                names[variable] = name;
            }
        }

        return names;
    }

    /// <summary>For each function, the outer locals that it or a function inside it mentions.</summary>
    private static Dictionary<FunctionScope, HashSet<Variable>> CapturesOf(Dictionary<Variable, List<Identifier>> locals)
    {
        var captures = new Dictionary<FunctionScope, HashSet<Variable>>();
        foreach (var (variable, mentions) in locals)
        {
            foreach (var mention in mentions)
            {
                var scope = ((Reference)mention.UserData!).Scope;
                while (scope.Depth > variable.Owner.Depth && (captures.GetValueOrDefault(scope) ?? (captures[scope] = [])).Add(variable))
                {
                    scope = scope.Outer!;
                }
            }
        }

        return captures;
    }

    private static string NameAt(int index) => (index < Letters.Length ? "" : NameAt((index / Letters.Length) - 1)) + Letters[index % Letters.Length];

    /// <summary><c>{ size }</c> and <c>{ size = 1 }</c> keep their key.</summary>
    private static Edit Rename(Identifier mention, string name)
    {
        var holder = mention.Parent is AssignmentPattern pattern && pattern.Left == mention ? pattern.Parent : mention.Parent;
        return new Edit(mention.Start, mention.End, holder is Property { Shorthand: true } ? $"{mention.Name}:{name}" : name);
    }
}
