using Acornima.Ast;
using Ngwire.Syntax;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;
using NUglify;
using NUglify.JavaScript;

namespace Ngwire.Build;

/// <summary>
/// Shortens local names, and has NUglify print the result without layout. NUglify's own renaming comes only with rewrites that cannot be
/// turned off, and some change a program: it regroups <c>a * (b * c)</c>, and renames what an <c>eval</c> reads. It also misreads some modern
/// syntax without a word. So each result must have the outline of its input, and a file for which that fails goes in as it is.
/// </summary>
internal sealed class EmbeddedMinifier
{
    // NUglify recurses without a guard, and its recovery from syntax that it does not know can loop.
    private const int StackBytes = 256 << 20;
    private const int DepthLimit = 5_000;
    private const int BaseSeconds = 20;
    private const int CharactersPerSecond = 50_000;

    private const TreeModifications Respelling = TreeModifications.MinifyNumericLiterals | TreeModifications.MinifyStringLiterals
        | TreeModifications.RemoveQuotesFromObjectLiteralNames;

    private Dictionary<(SourceFile, FunctionNames), Outcome> earlier = [];
    private Dictionary<(SourceFile, FunctionNames), Outcome> current = [];

    /// <summary>Forgets all results but those of the last build.</summary>
    public void StartBuild() => (earlier, current) = (current.Count > 0 ? current : earlier, []);

    public List<MappedCode> Minify(IReadOnlyList<Part> parts, FunctionNames names, BuildReport report)
    {
        var own = parts.Where(part => !part.IsMinified).ToList();
        var outcomes = Cores.Map(own, part => earlier.GetValueOrDefault((part.File, names)) ?? Attempt(part.Bound, names));
        foreach (var (part, outcome) in own.Zip(outcomes))
        {
            current[(part.File, names)] = outcome;
            if (outcome.Code is not null)
            {
                part.Become(outcome.Code);
            }
            else
            {
                report.Add(part.At(outcome.Offset, "not-minified", Severity.Warning, $"The embedded minifier {outcome.Problem}, so this file goes in unminified.",
                    "The bundle works as it is. To minify all of it, pass --minifier esbuild or --minifier terser."));
            }
        }

        return [.. Cores.Map(parts, part => part.ToMappedCode())];
    }

    private static Outcome Attempt(BoundFile file, FunctionNames names)
    {
        var before = new Outline(file);
        if (before.Depth > DepthLimit)
        {
            return Outcome.Failed("cannot follow code that nests so deeply");
        }

        Outcome? outcome = null;
        var thread = new Thread(() => outcome = Shortest(file, before, names), StackBytes) { IsBackground = true };
        thread.Start();
        return thread.Join(TimeSpan.FromSeconds(BaseSeconds + (file.Source.Text.Length / CharactersPerSecond))) ? outcome! : Outcome.Failed("does not finish");
    }

    /// <summary>Asks for less each time that NUglify slips.</summary>
    private static Outcome Shortest(BoundFile file, Outline before, FunctionNames names)
    {
        var literals = new HiddenLiterals(file, before);
        var renamed = literals.Hide(ShortNames.In(file, before, names));
        return Print(renamed, Respelling, literals, file, before) is { Code: not null } respelled ? respelled
            : Print(renamed, TreeModifications.None, literals, file, before) is { Code: not null } plain ? plain
            : Print(literals.Hide([]), TreeModifications.None, literals, file, before);
    }

    private static Outcome Print(string code, TreeModifications allowed, HiddenLiterals literals, BoundFile file, Outline before)
    {
        UglifyResult result;
        try
        {
            result = Uglify.Js(code, Settings(allowed));
        }
        catch (Exception)
        {
            return Outcome.Failed("cannot read some of the syntax");
        }

        // Its complaints matter only as an explanation: the comparison decides.
        var complaint = result.Errors?.FirstOrDefault(error => error.IsError);
        var text = literals.Restore(result.Code ?? "");
        var minified = ParsedFile.Of(new SourceFile("minified.js", text)).Bound;
        var after = minified is null ? null : new Outline(minified);
        var difference = after is null ? 0 : before.FirstDifferenceFrom(after);
        if (difference is null)
        {
            var isOpen = minified!.Tree.Program.Body is [.., var last] && text[last.End - 1] != ';';
            var ending = !isOpen ? "" : minified.Tree.Program.Body[^1].End == text.Length ? ";" : "\n;";
            return new Outcome(new MappedCode(text + ending, MapBetween(after!, minified.Source, before, file.Source)));
        }

        return complaint is { StartLine: > 0 } && complaint.StartLine <= file.Source.Lines.LineCount
            ? Outcome.Failed("cannot read this syntax", file.Source.Lines.StartOf(complaint.StartLine - 1))
            : Outcome.Failed(after is null ? "turns some of the syntax into invalid code" : "would change this code", difference.Value);
    }

    private static CodeSettings Settings(TreeModifications allowed) => new()
    {
        // This resets other settings, so it comes first.
        MinifyCode = false,
        KillSwitch = ~(long)(allowed | TreeModifications.PreserveImportantComments),
        IgnoreConditionalCompilation = true,
        IgnorePreprocessorDefines = true,
        MacSafariQuirks = false,

        // An escape in the source must not become a character whose meaning depends on the page's encoding.
        AlwaysEscapeNonAscii = true,
    };

    /// <summary>The two outlines pair every node with its origin, which makes a map that is exact.</summary>
    private static SourceMap MapBetween(Outline generated, SourceText output, Outline original, SourceText input)
    {
        var names = new Dictionary<string, int>();
        var mappings = new Dictionary<int, Mapping>();
        foreach (var (to, from) in generated.Marks.Zip(original.Marks).Where(pair => pair.First.Node is not (null or Program)))
        {
            var (line, column) = output.Lines.PositionOf(to.Node!.Start);
            var (sourceLine, sourceColumn) = input.Lines.PositionOf(from.Node!.Start);
            var name = (from.Node as Identifier)?.Name;
            var index = name is null || name == (to.Node as Identifier)?.Name ? Mapping.None : names.TryAdd(name, names.Count) ? names.Count - 1 : names[name];

            // Of the nodes that start at one place, the innermost comes last.
            mappings[to.Node.Start] = new Mapping(line, column, 0, sourceLine, sourceColumn, index);
        }

        return new SourceMap([new MapSource(input.Path, null)], [.. names.Keys], SourceMap.InOrder([.. mappings.Values]));
    }

    private sealed record Outcome(MappedCode? Code, string? Problem = null, int Offset = 0)
    {
        public static Outcome Failed(string problem, int offset = 0) => new(null, problem, offset);
    }
}
