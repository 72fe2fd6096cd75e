using Acornima;
using Acornima.Ast;
using Ngwire.Text;
using Ngwire.TypeScript;
using Range = Acornima.Range;

namespace Ngwire.JavaScript;

/// <summary>Reads JavaScript, JSX or TypeScript, without being told whether it is a script or a module.</summary>
internal static class ScriptParser
{
    /// <exception cref="SourceSyntaxException">The text is not in the language of its extension, or nests too deeply.</exception>
    public static SyntaxTree Parse(SourceText source) => Parse(source, functionParsed: null);

    /// <summary>The same, with word of JavaScript's functions, arrows aside, as each ends. Some may belong to a reading that then fails.</summary>
    public static SyntaxTree Parse(SourceText source, Action<IFunction>? functionParsed)
    {
        try
        {
            var dialect = Dialect.Of(source.Path);
            if (!dialect.HasTypes)
            {
                return ParseJavaScript(source, dialect, functionParsed);
            }

            var parser = new TypeScriptParser(source, dialect);
            return parser.Parse() ?? throw Refusal(source, parser.Fault);
        }
        catch (InsufficientExecutionStackException)
        {
            throw SourceSyntaxException.TooDeep(source);
        }
    }

    private static SyntaxTree ParseJavaScript(SourceText source, Dialect dialect, Action<IFunction>? functionParsed)
    {
        if (TryAcornima(source, asModule: false, functionParsed, out var scriptFault) is { } script)
        {
            return script;
        }

        // Acornima reads neither JSX nor `@dec export class`, but checks more, so it has the last word on text without them.
        var extended = new TypeScriptParser(source, dialect);
        if (extended.Parse() is { } tree && extended.HasMetExtension)
        {
            return tree;
        }

        // Only a module may await at its top level, and only a script may call a variable `await`.
        return TryAcornima(source, asModule: true, functionParsed: null, out var moduleFault)
            ?? throw Refusal(source, new[] { scriptFault, moduleFault, extended.HasMetExtension ? extended.Fault : default }.MaxBy(fault => fault.Offset));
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
            ExperimentalESFeatures = ExperimentalESFeatures.Decorators,
            OnComment = (in comment) => comments.Add(comment.Range),
            OnNode = functionParsed is null ? null : (node, in _) =>
            {
                if (node.Type is NodeType.FunctionExpression or NodeType.FunctionDeclaration)
                {
                    functionParsed((IFunction)node);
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

    private static SourceSyntaxException Refusal(SourceText source, SyntaxFault fault) => SourceSyntaxException.At(source, fault.Offset, $"{fault.Message}.");
}
