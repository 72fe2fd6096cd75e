using Acornima;
using Acornima.Ast;
using Ngwire.JavaScript;
using Ngwire.Text;
using Ngwire.TypeScript;
using Range = Acornima.Range;

namespace Ngwire.Syntax;

/// <summary>Reads JavaScript, JSX or TypeScript, without being told whether it is a script or a module.</summary>
internal static class ScriptParser
{
    /// <exception cref="SourceSyntaxException">The text is not in the language of its extension, or nests too deeply.</exception>
    public static SyntaxTree Parse(SourceText source) => Parse(source, functionParsed: null);

    /// <summary>
    /// The same, with word of JavaScript's functions, arrows aside, as each ends. Some may belong to a reading that then fails.
    /// </summary>
    public static SyntaxTree Parse(SourceText source, Action<IFunction>? functionParsed)
    {
        try
        {
            var (code, dialect) = (DosEndMark.Blank(source), Dialect.Of(source.Path));
            var tree = dialect.HasTypes ? ParseWithOwnParser(code, dialect) : ParseJavaScript(code, dialect, functionParsed);
            return code == source ? tree : tree with { Source = source };
        }
        catch (InsufficientExecutionStackException)
        {
            throw SourceSyntaxException.TooDeep(source);
        }
    }

    private static SyntaxTree ParseWithOwnParser(SourceText source, Dialect dialect)
    {
        var parser = new TypeScriptParser(source, dialect);
        return parser.Parse() ?? throw Refusal(source, parser.Fault);
    }

    private static SyntaxTree ParseJavaScript(SourceText source, Dialect dialect, Action<IFunction>? functionParsed)
    {
        SyntaxFault scriptFault;
        try
        {
            if (TryAcornima(source, asModule: false, functionParsed, out scriptFault) is { } script)
            {
                return script;
            }
        }
        catch (ExportListException)
        {
            // A module must be strict and declare what it exports. Bundlers ask less, and so does our own parser.
            return TryAcornima(source, asModule: true, functionParsed: null, out _) ?? ParseWithOwnParser(source, dialect);
        }

        // Acornima reads no JSX, `assert {}` or `@dec export class`, but checks more, so it has the last word on text without them.
        var extended = new TypeScriptParser(source, dialect);
        if (extended.Parse() is { } tree && extended.HasMetExtension)
        {
            return tree;
        }

        // Only a module may await at its top level, and only a script may call a variable `await`.
        return TryAcornima(source, asModule: true, functionParsed: null, out var moduleFault)
            ?? throw Refusal(source,
                new[] { scriptFault, moduleFault, extended.HasMetExtension ? extended.Fault : default }.MaxBy(fault => fault.Offset));
    }

    private static SyntaxTree? TryAcornima(SourceText source, bool asModule, Action<IFunction>? functionParsed, out SyntaxFault fault)
    {
        var comments = new List<Range>();
        var parser = new Parser(new ParserOptions
        {
            AllowReturnOutsideFunction = true,
            AllowImportExportEverywhere = true,
            AllowTopLevelUsing = true,
            CheckPrivateFields = false,
            ExperimentalESFeatures = ExperimentalESFeatures.Decorators | ExperimentalESFeatures.DeferImportEvaluation,
            OnComment = (in comment) => comments.Add(comment.Range),
            OnNode = (node, in _) =>
            {
                if (node.Type is NodeType.FunctionExpression or NodeType.FunctionDeclaration)
                {
                    functionParsed?.Invoke((IFunction)node);
                }
                else if (node.Type is NodeType.ExportSpecifier && !asModule)
                {
                    throw new ExportListException();
                }
            },

            // No pattern is ever run, so none is validated.
            OnRegExp = (in _) => RegExpParseResult.ForSuccess(),
        });
        try
        {
            fault = default;
            return new SyntaxTree(source, asModule ? parser.ParseModule(source.Text) : parser.ParseScript(source.Text), comments);
        }
        catch (ParseErrorException refusal)
        {
            fault = new SyntaxFault(refusal.Error.Index, refusal.Error.Description.TrimEnd('.'));
            return null;
        }
    }

    private static SourceSyntaxException Refusal(SourceText source, SyntaxFault fault) => ForeignDialects.Explain(source, fault)
        ?? SourceSyntaxException.At(source, fault.Offset, $"{fault.Message}.");

    /// <summary>
    /// Ends a reading as a script at <c>export { a }</c>. Acornima would note <c>a</c> in a table that it has only for modules, and crash.
    /// </summary>
    private sealed class ExportListException : Exception;
}
