using Acornima;
using Acornima.Ast;
using Ngwire.Analysis;
using Ngwire.JavaScript;
using Ngwire.Model;
using Ngwire.Syntax;
using Ngwire.Text;
using Ngwire.Text.SourceMaps;

namespace Ngwire.Build;

/// <summary>Parses a bundle again before it is written, and holds a minified one against the readable one.</summary>
internal sealed class BundleAudit
{
    private readonly MappedCode readable;
    private readonly BuildOptions options;
    private readonly BuildReport report;
    private readonly Script? program;

    public BundleAudit(MappedCode readable, BuildOptions options, BuildReport report)
    {
        this.readable = readable;
        this.options = options;
        this.report = report;
        program = Parse(readable, "This cannot be part of a plain script",
            "Scripts share one top level, so a `let`, `const` or `class` there needs a name of its own. JSX and a top-level `await` need a bundler.");
    }

    public bool IsValid => program is not null;

    public bool Accepts(MappedCode minified, AnnotateOptions annotate)
    {
        const string Help = "Choose another --minifier.";
        if (Parse(minified, "The minifier turned this into invalid code", Help) is not { } result)
        {
            return false;
        }

        if (result.Body.Count == 0 && program!.Body.Any(statement => statement is ExpressionStatement { Expression: CallExpression }))
        {
            report.Add(new Diagnostic("invalid-bundle", Severity.Error, options.OutputPath, "The minifier left no code.", Help));
            return false;
        }

        var kept = ListsIn(result);
        if (ListsIn(program!).All(list => kept.GetValueOrDefault(list.Key) >= list.Value))
        {
            return true;
        }

        // A list may also have gone with dead code, so the analysis has the last word.
        var known = Unannotated(readable, annotate).Select(offset => OriginOf(readable, offset)).ToList();
        var bare = Unannotated(minified, annotate);
        if (bare.Count <= known.Count)
        {
            return true;
        }

        var lost = bare.FirstOrDefault(offset => !known.Exists(origin => origin?.Line == OriginOf(minified, offset)?.Line), bare[0]);
        Fail(minified, lost, "annotation-lost", "The minifier dropped this function's annotation.", Help);
        return false;
    }

    /// <summary>How often each list of names occurs, as the start of an array or as a <c>$inject</c>.</summary>
    private static Dictionary<string, int> ListsIn(Node root)
    {
        var counts = new Dictionary<string, int>();
        foreach (var node in root.AllNodes())
        {
            var key = node is ArrayExpression { Elements: [{ StringValue: not null }, ..] } list
                ? string.Join(',', list.Elements.Select(element => element?.StringValue))
                : node.StaticKey is Annotation.Key ? Annotation.Key : null;
            if (key is not null)
            {
                counts[key] = counts.GetValueOrDefault(key) + 1;
            }
        }

        return counts;
    }

    private static List<int> Unannotated(MappedCode code, AnnotateOptions annotate)
    {
        if (ParsedFile.Of(new SourceFile("bundle.js", code.Text)).Bound is not { } file)
        {
            return [];
        }

        // Name patterns and plugins would see only minified names.
        var model = new Analyser(new AnalysisOptions { Enabled = annotate.Enable, Signatures = false })
            .Analyse([file], CancellationToken.None);
        var bare = model.Injectables.Where(found => found.LacksAnnotation && found.Node.Signature?.Params.Count > 0);
        return [.. bare.Select(found => found.Node.Start)];
    }

    private static (MapSource Source, int Line, int Column)? OriginOf(MappedCode code, int offset)
    {
        var (line, column) = new LineMap(code.Text).PositionOf(Math.Clamp(offset, 0, code.Text.Length));
        return code.Map.Find(line, column) is { } found ? (code.Map.Sources[found.Source], found.SourceLine, found.SourceColumn) : null;
    }

    /// <summary>As a browser reads a script, without the allowances that other commands make.</summary>
    private Script? Parse(MappedCode code, string lead, string help)
    {
        try
        {
            return new Parser(new ParserOptions { OnRegExp = (in _) => RegExpParseResult.ForSuccess() }).ParseScript(code.Text);
        }
        catch (ParseErrorException error)
        {
            Fail(code, error.Error.Index, "invalid-bundle", $"{lead}: {error.Error.Description.TrimEnd('.')}.", help);
            return null;
        }
    }

    private void Fail(MappedCode code, int offset, string name, string message, string help)
    {
        if (OriginOf(code, offset) is not ({ Url: { } url, Content: { } content }, var line, var column))
        {
            report.Add(new Diagnostic(name, Severity.Error, options.OutputPath, message, help));
            return;
        }

        var source = new SourceText(Uri.UnescapeDataString(MapUrl.Move(url, MapUrl.FolderOf(options.MapPath), ".")!), content);
        report.Add(new Diagnostic(name, Severity.Error, source, source.Lines.StartOf(Math.Min(line, source.Lines.LineCount - 1)) + column, message, help));
    }
}
